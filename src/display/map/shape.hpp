// Positions and shapes, in degrees.

#pragma once

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>
#include <optional>
#include <string>
#include <vector>

namespace denbun::map {

constexpr double radians_a_degree = std::numbers::pi / 180;

struct Position {
  double longitude = 0;
  double latitude = 0;
};

/// Rough, as if the Earth were flat.
inline double degrees_between(Position one, Position other) {
  const double east = one.longitude - other.longitude;
  const double north = one.latitude - other.latitude;
  return std::sqrt(east * east + north * north);
}

struct Box {
  double west = 0;
  double south = 0;
  double east = 0;
  double north = 0;

  static Box at(Position point) {
    return {point.longitude, point.latitude, point.longitude, point.latitude};
  }

  [[nodiscard]] bool contains(Position point) const { return meets(at(point)); }
  [[nodiscard]] bool meets(const Box& other) const {
    return other.east >= west && other.west <= east && other.north >= south && other.south <= north;
  }
  [[nodiscard]] Position centre() const { return {(west + east) / 2, (south + north) / 2}; }
  /// A degree of longitude here, in degrees of latitude.
  [[nodiscard]] double squeeze() const { return std::cos(centre().latitude * radians_a_degree); }

  void include(const Box& other) {
    *this = {std::min(west, other.west), std::min(south, other.south), std::max(east, other.east),
             std::max(north, other.north)};
  }
};

using Line = std::vector<Position>;
using Polygon = std::vector<Line>;  ///< Its outer ring, then its holes.

struct Shape {
  std::vector<Polygon> polygons;
  std::vector<Line> lines;
};

enum class Layer { region, coast, prefecture, municipality };

/// An area's layer and code.
using AreaKey = std::pair<Layer, std::string>;

/// The true shapes that a user gives.
using Atlas = std::map<AreaKey, Shape>;

/// A city that JMA divides into wards has no shape of its own. This gives those of its wards, if
/// the atlas has any.
std::optional<Shape> given_parts_of(const AreaKey& city, const Atlas& atlas);

}  // namespace denbun::map
