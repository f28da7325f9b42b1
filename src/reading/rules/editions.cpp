// Looks a code up in retired.tsv.
#include "rules/editions.hpp"

#include <algorithm>
#include <map>
#include <vector>

#include "model/written_words.hpp"
#include "support/embedded.hpp"

namespace denbun::rule {
namespace {

struct Retired {
  std::string_view table;
  std::string_view name;
  Time gone_by;
};

std::multimap<std::string_view, Retired> read_retired() {
  std::multimap<std::string_view, Retired> by_code;
  for (const std::string_view line : text::split(embedded::retired_codes().front().content, '\n')) {
    const std::vector<std::string_view> cells = text::split(line, '\t');
    if (line.starts_with('#') || cells.size() != 4) continue;
    const Time gone_by = parse_time(text::concat({cells[3], "T00:00:00+09:00"})).value();
    by_code.emplace(cells[1], Retired{cells[0], cells[2], gone_by});
  }
  return by_code;
}

}  // namespace

bool was_in_table(std::string_view table, std::string_view code, std::string_view name, Time time) {
  // Never destroyed, so that it works during exit too.
  static const auto* const retired = new std::multimap(read_retired());
  const auto [first, last] = retired->equal_range(code);
  return std::any_of(first, last, [&](const auto& entry) {
    const Retired& row = entry.second;
    const bool has_name = name.empty() || row.name.empty() || is_name_in_table(name, row.name);
    return row.table == table && time < row.gone_by && has_name;
  });
}

}  // namespace denbun::rule
