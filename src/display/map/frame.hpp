// What part of the world a map shows.
#pragma once

#include <vector>

#include "map/sheet.hpp"

namespace denbun::map {

inline constexpr Box japan{122.5, 23.7, 149.2, 45.9};
inline constexpr Box nansei_islands{122.5, 23.7, 131.8, 30.0};
inline constexpr Box ogasawara_islands{140.2, 23.7, 143.2, 28.2};

/// Beyond this, a marker is shown by its direction.
inline constexpr Box reach{115, 15, 165, 55};

/// The affected area. With `has_insets`, the southern islands are left to those, unless the cause
/// is there.
Box frame_of(const Sheet& sheet, bool has_insets);

/// Along the great circle from Tokyo.
struct Course {
  double bearing = 0;  ///< Radians, clockwise from north.
  int kilometres = 0;  ///< To the nearest hundred.
};

Course course_to(Position position);
std::string course_text(const show::Page& page, const Marker& marker);

}  // namespace denbun::map
