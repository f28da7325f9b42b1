// The text of the built-in code tables.
#pragma once

#include <string_view>

namespace denbun {

/// The rows of a built-in table, without its heading; nothing if there is no such table.
std::string_view built_in_rows(std::string_view table);

}  // namespace denbun
