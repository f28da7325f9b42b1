// Positions on the Earth.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include <denbun/export.hpp>

namespace denbun {

/// The geodetic datum of a position. denbun never converts between them; they differ by some 400 m.
enum class Datum {
  world,     ///< 世界測地系
  tokyo,     ///< 日本測地系: used for epicentres until mid-2025.
  unstated,  ///< Code telegrams name no datum.
};

/// A point on the Earth.
struct Point {
  double latitude = 0;           ///< Degrees, north positive.
  double longitude = 0;          ///< Degrees, east positive.
  std::optional<double> height;  ///< Metres above sea level; negative for a hypocentre.

  bool operator==(const Point&) const = default;
};

/// An ISO 6709 position.
struct Coordinate {
  /// Empty when the position is unknown, or malformed (which gives a warning).
  std::optional<Point> point;
  Datum datum = Datum::world;  ///< What `point` refers to.
  std::string text;            ///< As written: `+3447.1+13829.9-23000/`.
  std::string description;     ///< JMA's wording; may be empty.

  bool operator==(const Coordinate&) const = default;
};

/// The enumerator's name.
DENBUN_API std::string_view to_string(Datum datum);

}  // namespace denbun
