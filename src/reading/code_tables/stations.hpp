// Where a station is, if the user has loaded a table that says so.
#pragma once

#include <optional>
#include <string_view>

#include <denbun/codes.hpp>

namespace denbun {

inline std::optional<Point> station_position(const CodeTables& codes, std::string_view table,
                                             std::string_view code) {
  const std::optional<CodeEntry> entry = codes.find(table, code);
  return entry ? entry->position : std::nullopt;
}

}  // namespace denbun
