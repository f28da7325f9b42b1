// Lines up the columns of a table.
#include "show/table.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace denbun::show {

std::vector<std::string> align(std::vector<Row> rows, WidthOf width_of) {
  constexpr std::size_t widest = 80;  // One absurd cell must not widen every row.
  std::vector<std::size_t> widths;
  for (Row& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t i = 0; i < row.size(); ++i) {
      row[i] = text::printable(row[i]);
      widths[i] = std::max(widths[i], std::min(width_of(row[i]), widest));
    }
  }
  std::vector<std::string> lines;
  for (const Row& row : rows) {
    std::string& line = lines.emplace_back();
    for (std::size_t i = 0; i < row.size(); ++i) {
      if (widths[i] == 0) continue;
      const std::size_t padding = widths[i] - std::min(width_of(row[i]), widths[i]);
      line += row[i];
      line.append(padding + 2, ' ');
    }
    line.erase(line.find_last_not_of(' ') + 1);
  }
  return lines;
}

}  // namespace denbun::show
