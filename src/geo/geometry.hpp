#pragma once

#include <optional>

#include "geo/shape.hpp"
#include "json/writer.hpp"

// Each writes the member `geometry` of a GeoJSON feature: null if there is nothing to write.

namespace denbun::geo {

void put_geometry(json::Writer& out, const std::optional<Position>& point);
void put_geometry(json::Writer& out, const Shape& shape);

}  // namespace denbun::geo
