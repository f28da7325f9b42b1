// Reads a table as a spreadsheet saves it.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "support/findings.hpp"

namespace denbun::sheet {

struct Row {
  std::size_t line = 0;
  std::vector<std::string> cells;  ///< Trimmed, and with no tab or line break inside.
};

/// The text may be UTF-8, UTF-16 or Shift_JIS, and separated by tabs or by commas. Comments and
/// empty rows are left out. Empty, with an error, if it is in no such encoding.
std::optional<std::vector<Row>> read(std::string_view bytes, Findings& findings);

}  // namespace denbun::sheet
