// Finds an area by its code or its name.
#include "code_tables/areas.hpp"

#include <algorithm>

#include "code_tables/rows.hpp"
#include "support/text.hpp"

namespace denbun {

AreaTable::AreaTable(std::string_view table) {
  for (const std::string_view row : text::split(built_in_rows(table), '\n')) {
    std::vector<std::string_view> cells = text::split(row, '\t');
    cells.resize(6);  // code, name, english, english_by, parent, parts
    if (!row.empty()) rows_.push_back({cells[0], cells[1], cells[2], cells[4], cells[5]});
  }
  by_name_.reserve(rows_.size());
  for (const Row& row : rows_) by_name_.emplace(row.name, &row);
}

// Each is built on first use and never destroyed, so that it works during exit too.

const AreaTable& AreaTable::regions() {
  static const auto* const table = new AreaTable("region");
  return *table;
}

const AreaTable& AreaTable::coasts() {
  static const auto* const table = new AreaTable("tsunami_area");
  return *table;
}

const AreaTable& AreaTable::volcanoes() {
  static const auto* const table = new AreaTable("volcano");
  return *table;
}

const AreaTable& AreaTable::municipalities() {
  static const auto* const table = new AreaTable("city");
  return *table;
}

const AreaTable& AreaTable::volcano_municipalities() {
  static const auto* const table = new AreaTable("volcano_city");
  return *table;
}

const AreaTable& AreaTable::prefectures() {
  static const auto* const table = new AreaTable("prefecture");
  return *table;
}

const AreaTable& AreaTable::of_volcano_area(std::string_view code, std::string_view name) {
  // As everywhere, the name decides where it is known, and otherwise the code.
  const bool has_prefecture_name = prefectures().with_name(name) != nullptr;
  const bool has_prefecture_code = prefectures().with_code(code) != nullptr;
  const bool has_municipality_name = volcano_municipalities().with_name(name) != nullptr;
  const bool is_prefecture = has_prefecture_name || (has_prefecture_code && !has_municipality_name);
  return is_prefecture ? prefectures() : volcano_municipalities();
}

const AreaTable::Row* AreaTable::with_code(std::string_view code) const {
  const auto found =
      std::lower_bound(rows_.begin(), rows_.end(), code,
                       [](const Row& row, std::string_view wanted) { return row.code < wanted; });
  return found != rows_.end() && found->code == code ? &*found : nullptr;
}

const AreaTable::Row* AreaTable::with_name(std::string_view name) const {
  const auto found = by_name_.find(name);
  return found == by_name_.end() ? nullptr : found->second;
}

std::string_view AreaTable::code_of(std::string_view code, std::string_view name) const {
  const Row* named = with_name(name);
  if (named == nullptr || named->code == code) return code;
  const Row* coded = with_code(code);
  return coded != nullptr && coded->name == name ? code : named->code;
}

CodeName AreaTable::identify(std::string_view code, std::string_view name) const {
  const Row* row = name.empty() ? with_code(code) : nullptr;
  return {std::string(code_of(code, name)), std::string(row != nullptr ? row->name : name)};
}

std::vector<CodeName> AreaTable::members(std::string_view code, std::string_view name) const {
  const Row* row = with_code(code_of(code, name));
  if (row == nullptr || row->parts.empty()) return {identify(code, name)};
  std::vector<CodeName> parts;
  for (const std::string_view part : text::words(row->parts)) parts.push_back(identify(part, ""));
  return parts;
}

}  // namespace denbun
