// Writes the member `geometry` of a GeoJSON feature, which is null if there is nothing to write.
#pragma once

#include <optional>

#include "json/writer.hpp"
#include "map/shape.hpp"

namespace denbun::map {

void put_geometry(json::Writer& out, const std::optional<Position>& point);
void put_geometry(json::Writer& out, const Shape& shape);

}  // namespace denbun::map
