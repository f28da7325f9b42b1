#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace denbun::show {

using Row = std::vector<std::string>;

/// The cells that it takes on a terminal.
std::size_t width_of(std::string_view utf8);

/// One line a row, padded so that the columns line up on a terminal, where CJK characters take two cells.
/// Control characters are escaped, and a column that is empty throughout takes no room.
std::vector<std::string> align(std::vector<Row> rows);

}  // namespace denbun::show
