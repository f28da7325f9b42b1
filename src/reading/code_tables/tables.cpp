// Looks codes up. A table is its own TSV text, sorted by code. It is searched in place, so nothing
// is built at start-up.
#include <denbun/codes.hpp>

#include <set>

#include "code_tables/rows.hpp"
#include "support/embedded.hpp"
#include "support/text.hpp"

namespace denbun {
namespace {

constexpr std::string_view extension = ".tsv";

std::string_view table_name(const embedded::File& file) {
  return file.name.substr(0, file.name.size() - extension.size());
}

CodeEntry to_entry(std::string_view row) {
  std::vector<std::string_view> fields = text::split(row, '\t');
  fields.resize(8);
  CodeEntry entry{std::string(fields[0]), std::string(fields[1]), std::string(fields[2]),
                  fields[3] == "jma", std::string(fields[4])};
  if (fields[5] != "@") return entry;
  entry.position = Point{text::to_double(fields[6]).value_or(0),
                         text::to_double(fields[7]).value_or(0), std::nullopt};
  return entry;
}

}  // namespace

std::string_view built_in_rows(std::string_view table) {
  for (const embedded::File& file : embedded::code_tables()) {
    if (table_name(file) != table) continue;
    const std::size_t heading = file.content.find("\ncode\t") + 1;
    const std::size_t first_row = file.content.find('\n', heading) + 1;
    return file.content.substr(first_row);
  }
  return {};
}

std::optional<std::string_view> CodeTables::rows(std::string_view table) const {
  if (const auto loaded = loaded_.find(table); loaded != loaded_.end()) return loaded->second;
  const std::string_view built_in = built_in_rows(table);
  return built_in.empty() ? std::nullopt : std::optional(built_in);
}

std::optional<CodeEntry> CodeTables::find(std::string_view table, std::string_view code) const {
  // A binary search on the text itself: each step takes the row that the middle byte lies in.
  std::string_view rest = rows(table).value_or("");
  while (!rest.empty()) {
    const std::size_t start = rest.substr(0, rest.size() / 2).rfind('\n') + 1;
    const std::string_view row = rest.substr(start, rest.find('\n', start) - start);
    const std::string_view row_code = row.substr(0, row.find('\t'));
    if (row_code == code) return to_entry(row);
    const std::size_t next_start = std::min(rest.size(), start + row.size() + 1);
    rest = code < row_code ? rest.substr(0, start) : rest.substr(next_start);
  }
  return std::nullopt;
}

bool CodeTables::has_table(std::string_view table) const { return rows(table).has_value(); }

std::vector<std::string> CodeTables::tables() const {
  std::set<std::string> names;
  for (const auto& [name, content] : loaded_) names.insert(name);
  for (const embedded::File& file : embedded::code_tables()) names.emplace(table_name(file));
  return {names.begin(), names.end()};
}

std::vector<CodeEntry> CodeTables::entries(std::string_view table) const {
  std::vector<CodeEntry> all;
  for (const std::string_view row : text::split(rows(table).value_or(""), '\n')) {
    if (!row.empty()) all.push_back(to_entry(row));
  }
  return all;
}

}  // namespace denbun
