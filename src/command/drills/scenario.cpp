// Looks up the areas of the chosen places, and puts an earthquake under the first.
#include "drills/scenario.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include <denbun/codes.hpp>

#include "code_tables/areas.hpp"
#include "geography/towns.hpp"
#include "map/land.hpp"
#include "places/audience.hpp"
#include "places/belongings.hpp"
#include "support/text.hpp"

namespace denbun::drills {
namespace {

CodeName named(std::string_view table, std::string_view code) {
  return {std::string(code), CodeTables().find(table, code).value_or(CodeEntry{}).name};
}

/// JMA numbers the prefectures of early warnings from north to south, district by district.
std::string_view district_of(std::string_view forecast_prefecture) {
  using LastAndDistrict = std::pair<std::string_view, std::string_view>;
  constexpr auto districts = std::to_array<LastAndDistrict>({{"9019", "9910"},
                                                             {"9070", "9920"},
                                                             {"9131", "9931"},
                                                             {"9132", "9932"},
                                                             {"9133", "9933"},
                                                             {"9140", "9931"},
                                                             {"9180", "9934"},
                                                             {"9200", "9935"},
                                                             {"9240", "9936"},
                                                             {"9300", "9941"},
                                                             {"9350", "9942"},
                                                             {"9390", "9943"},
                                                             {"9461", "9951"},
                                                             {"9462", "9952"},
                                                             {"9999", "9960"}});
  return std::ranges::lower_bound(districts, forecast_prefecture, {}, &LastAndDistrict::first)
      ->second;
}

Scenario::Region region_of(const geography::Town& town) {
  const std::string parent = CodeTables().find("region", town.region).value_or(CodeEntry{}).parent;
  return {named("region", town.region), named("prefecture", town.code.substr(0, 2)),
          named("eew_prefecture", parent), named("eew_district", district_of(parent))};
}

/// The epicentre whose name is most like that of the region, or else of its prefecture.
CodeEntry epicenter_in(const Scenario::Region& region) {
  const auto likeness = [&](const CodeEntry& entry) {
    const auto shared_start = [&](const std::string& name) {
      return std::ranges::mismatch(entry.name, name).in1 - entry.name.begin();
    };
    return std::tuple(text::contains(entry.name, region.area.name), entry.code == region.area.code,
                      shared_start(region.area.name), shared_start(region.prefecture.name));
  };
  std::vector<CodeEntry> all = CodeTables().entries("epicenter");
  std::erase_if(all, [](const CodeEntry& entry) { return entry.parent.empty(); });  // Abroad.
  return std::ranges::max(all, {}, likeness);
}

/// Volcano telegrams name a whole city, and not its wards.
CodeName as_in_volcano_telegrams(const geography::Town& town) {
  for (const std::string_view code : {town.code, town.part_of}) {
    if (AreaTable::volcano_municipalities().with_code(code) != nullptr)
      return named("volcano_city", code);
  }
  return town.area();
}

/// Four islands and villages stand only in volcano telegrams. Another town of the region then
/// reports the shaking.
CodeName as_in_intensity_reports(const geography::Town& town) {
  CodeName own = named("city", town.code);
  if (!own.name.empty()) return own;
  for (const geography::Town& other : geography::all_towns()) {
    if (other.region != town.region) continue;
    CodeName neighbour = named("city", other.code);
    if (!neighbour.name.empty()) return neighbour;
  }
  return own;
}

void add_volcano(Scenario& scenario, const CodeName& area, const places::Audience& audience) {
  Scenario::Volcano& volcano = scenario.volcanoes[area.code];
  volcano.area = area;
  volcano.summit = map::summit_of(area.code).value_or(scenario.source);
  for (const geography::Town* town : audience.towns()) {
    if (std::ranges::count(town->volcanoes, area.code) == 0) continue;
    const CodeName listed = as_in_volcano_telegrams(*town);
    volcano.towns[listed.code] = listed.name;
  }
}

void place_source(Scenario& scenario, const Place& place) {
  const std::vector<const geography::Town*> towns = places::Audience(place).towns();
  const geography::Town& town = towns.empty() ? geography::all_towns().back() : *towns.front();
  const CodeEntry epicenter = epicenter_in(region_of(town));
  scenario.epicenter = {epicenter.code, epicenter.name};
  scenario.short_epicenter = named("epicenter_short", epicenter.parent);
  const std::optional<map::Extent> extent = map::extent_of(map::town_key(town.area()));
  if (extent) scenario.source = extent->point;
}

}  // namespace

Scenario scenario_for(const std::vector<Place>& places) {
  Scenario scenario;
  place_source(scenario, places.front());
  for (const Place& place : places) {
    const places::Audience audience(place);
    const places::Belongings own = places::belongings_of(place);
    for (const CodeName& coast : own.coasts) scenario.coasts[coast.code] = coast.name;
    if (place.type == PlaceType::volcano) {
      add_volcano(scenario, {place.code, place.name}, audience);
    } else if (!own.volcanoes.empty()) {
      add_volcano(scenario, own.volcanoes.front(), audience);
    }
    if (place.is_narrowed) continue;
    for (const geography::Town* town : audience.towns()) {
      if (town->region.empty()) continue;
      const auto region =
          scenario.regions.try_emplace(std::string(town->region), region_of(*town)).first;
      const CodeName listed = as_in_intensity_reports(*town);
      if (!listed.name.empty()) region->second.towns[listed.code] = listed.name;
    }
  }
  return scenario;
}

}  // namespace denbun::drills
