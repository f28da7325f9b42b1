#pragma once

#include <filesystem>

#include "map/shape.hpp"

namespace denbun::map {

struct ShapeFault {
  std::string file;
  std::string cause;
};

struct ShapeFiles {
  Atlas atlas;
  std::vector<ShapeFault> faults;  ///< Each costs its feature or its file, and no more.
};

/// Reads region.geojson, tsunami_area.geojson, prefecture.geojson and city.geojson, where each
/// feature has the property `code`.
ShapeFiles read_shapes(const std::filesystem::path& folder);

}  // namespace denbun::map
