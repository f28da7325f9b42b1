// The codes and names of earlier editions of JMA's tables.
#pragma once

#include <string_view>

#include <denbun/values.hpp>

namespace denbun::rule {

/// Whether the table may have had this code, under this name, at that time. An empty name matches
/// any.
bool was_in_table(std::string_view table, std::string_view code, std::string_view name, Time time);

}  // namespace denbun::rule
