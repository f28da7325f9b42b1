// Lines up the columns of a table.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace denbun::show {

using Row = std::vector<std::string>;

using WidthOf = std::size_t (*)(std::string_view utf8);

/// One line a row, padded so that the columns line up.
/// Control characters are escaped, and a column that is empty throughout takes no room.
std::vector<std::string> align(std::vector<Row> rows, WidthOf width_of);

}  // namespace denbun::show
