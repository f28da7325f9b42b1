#pragma once

#include <map>
#include <string>
#include <vector>

namespace denbun::map {

struct Position {
  double longitude = 0;
  double latitude = 0;
};

using Line = std::vector<Position>;
using Polygon = std::vector<Line>;  ///< Its outer ring, then its holes.

struct Shape {
  std::vector<Polygon> polygons;
  std::vector<Line> lines;
};

enum class Layer { region, coast, prefecture, volcano };

/// Land that is in no region has an empty code.
using AreaKey = std::pair<Layer, std::string>;
using Atlas = std::map<AreaKey, Shape>;

}  // namespace denbun::map
