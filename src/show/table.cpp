#include "show/table.hpp"

#include <utf8proc.h>

#include <algorithm>

#include "support/text.hpp"

namespace denbun::show {

std::size_t width_of(std::string_view utf8) {
  std::size_t width = 0;
  while (!utf8.empty()) {
    utf8proc_int32_t code = 0;
    const utf8proc_ssize_t size =
        utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(utf8.data()), std::ssize(utf8), &code);
    width += static_cast<std::size_t>(size > 0 ? utf8proc_charwidth(code) : 1);
    utf8.remove_prefix(size > 0 ? static_cast<std::size_t>(size) : 1);
  }
  return width;
}

std::vector<std::string> align(std::vector<Row> rows) {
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
      if (widths[i] > 0) line.append(row[i]).append(widths[i] - std::min(width_of(row[i]), widths[i]) + 2, ' ');
    }
    line.erase(line.find_last_not_of(' ') + 1);
  }
  return lines;
}

}  // namespace denbun::show
