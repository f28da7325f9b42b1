// Draws a sheet as SVG or as text.
#pragma once

#include <string>

#include "map/sheet.hpp"

namespace denbun::map {

/// A whole SVG document. Where `shapes` lacks an area, the built-in grid stands in.
std::string to_svg(const Sheet& sheet, const Atlas& shapes, const show::Style& style);

/// The grid in characters, with a legend. Nothing if the sheet is blank.
std::string to_text(const Sheet& sheet, const show::Style& style);

}  // namespace denbun::map
