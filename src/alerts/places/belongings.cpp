// Gathers a place's regions, coasts and volcanoes from its towns.

#include "places/belongings.hpp"

#include <set>

#include "code_tables/areas.hpp"
#include "places/audience.hpp"

namespace denbun::places {
namespace {

template <class Codes>
std::vector<CodeName> named(const Codes& codes, const AreaTable& table) {
  std::vector<CodeName> areas;
  areas.reserve(codes.size());
  for (const std::string_view code : codes) areas.push_back(table.identify(code, ""));
  return areas;
}

}  // namespace

Belongings belongings_of(const Place& place) {
  const Audience audience(place);
  Belongings own;
  own.coasts = named(audience.coasts(), AreaTable::coasts());
  own.is_only_near_coast = audience.is_only_near_coast();
  std::set<std::string_view> regions;
  std::set<std::string_view> volcanoes;
  if (place.type == PlaceType::volcano) volcanoes.insert(place.code);
  for (const geography::Town* town : audience.towns()) {
    own.towns.push_back(town->area());
    if (place.is_narrowed) continue;
    regions.insert(town->region);
    volcanoes.insert(town->volcanoes.begin(), town->volcanoes.end());
  }
  own.regions = named(regions, AreaTable::regions());
  own.volcanoes = named(volcanoes, AreaTable::volcanoes());
  return own;
}

}  // namespace denbun::places
