// Reads the true shapes that a user gives with `--geo`.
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
  std::vector<ShapeFault> faults;  ///< A faulty feature or file is left out, and the rest is read.
};

/// Reads region.geojson, tsunami_area.geojson, prefecture.geojson and city.geojson, where each
/// feature has the property `code`.
ShapeFiles read_shapes(const std::filesystem::path& folder);

}  // namespace denbun::map
