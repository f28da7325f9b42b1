// Puts a divided city's shape together.

#include "map/shape.hpp"

#include "map/land.hpp"

namespace denbun::map {

std::optional<Shape> given_parts_of(const AreaKey& city, const Atlas& atlas) {
  if (city.first != Layer::municipality || atlas.empty()) return std::nullopt;
  Shape whole;
  for (const geography::Town* part : geography::members_of(towns_in(city))) {
    const auto found = atlas.find({Layer::municipality, std::string(part->code)});
    if (found == atlas.end()) continue;
    whole.polygons.insert(whole.polygons.end(), found->second.polygons.begin(),
                          found->second.polygons.end());
  }
  return whole.polygons.empty() ? std::nullopt : std::optional(whole);
}

}  // namespace denbun::map
