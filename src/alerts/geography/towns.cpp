// Builds the sets of towns from geography/towns.tsv.

#include "geography/towns.hpp"

#include <algorithm>
#include <cassert>
#include <unordered_map>

#include "code_tables/areas.hpp"
#include "geography/table.hpp"

namespace denbun::geography {
namespace {

using SetsByCode = std::unordered_map<std::string_view, TownSet>;

struct TownTable {
  std::vector<Town> towns;
  SetsByCode prefectures;
  SetsByCode divided_cities;
  SetsByCode regions;
  SetsByCode coasts;
  SetsByCode volcanoes;
  TownSet coastal;
};

Town to_town(const Fields& row, std::size_t index) {
  Town town{.index = index,
            .code = row[0],
            .name = row[1],
            .reading = row[2],
            .district = row[3],
            .part_of = row[4],
            .region = row[5],
            .coasts = {},
            .volcanoes = text::words(row[7])};
  // A tilde marks a coast that is only near.
  town.is_only_near_coast = row[6].starts_with('~');
  for (const std::string_view coast : text::words(row[6]))
    town.coasts.push_back(coast.substr(town.is_only_near_coast ? 1 : 0));
  return town;
}

TownTable read_towns() {
  TownTable table;
  for (const Fields& row : rows_of("towns.tsv"))
    table.towns.push_back(to_town(row, table.towns.size()));
  assert(table.towns.size() <= TownSet().size());
  for (const Town& town : table.towns) {
    if (town.is_divided()) continue;
    table.prefectures[town.code.substr(0, 2)].set(town.index);
    table.regions[town.region].set(town.index);
    if (!town.part_of.empty()) table.divided_cities[town.part_of].set(town.index);
    for (const std::string_view coast : town.coasts) table.coasts[coast].set(town.index);
    for (const std::string_view volcano : town.volcanoes) table.volcanoes[volcano].set(town.index);
    table.coastal.set(town.index, !town.coasts.empty());
  }
  for (const AreaTable::Row& region : AreaTable::regions().rows()) {
    const TownSet towns = table.regions[region.code];
    table.regions[region.parent] |= towns;  // Its prefecture, as early warnings divide them.
  }
  return table;
}

/// Built on first use and never destroyed, so that it works during exit too.
const TownTable& town_table() {
  static const auto* const table = new TownTable(read_towns());
  return *table;
}

TownSet known_or_every(const SetsByCode& sets, std::string_view code) {
  const auto found = sets.find(code);
  return found == sets.end() || found->second.none() ? every_town() : found->second;
}

TownSet towns_of_each(const std::vector<CodeName>& municipalities) {
  TownSet towns;
  for (const CodeName& municipality : municipalities) towns |= towns_of_municipality(municipality);
  return towns;
}

TownSet towns_under_volcano(const InForce& entry) {
  if (entry.source) return {};  // A warning at sea lists no town.
  const bool is_list_complete = !entry.municipalities.empty() && !entry.may_reach_further;
  const TownSet listed = towns_of_each(entry.municipalities);
  return is_list_complete ? listed : listed | towns_around(entry.area);
}

/// A prefecture's level is the highest of its towns'. It stands for all of them only if none is
/// listed at that level.
TownSet towns_under_ash(const InForce& entry) {
  if (!is_prefecture_code(entry.area.code)) return towns_of_municipality(entry.area);
  return entry.municipalities.empty() ? towns_of_prefecture(entry.area)
                                      : towns_of_each(entry.municipalities);
}

}  // namespace

const std::vector<Town>& all_towns() { return town_table().towns; }

const Town* find_town(std::string_view code) {
  const std::vector<Town>& towns = all_towns();
  const auto found = std::ranges::lower_bound(towns, code, {}, &Town::code);
  return found != towns.end() && found->code == code ? &*found : nullptr;
}

const Town* find_town(const CodeName& municipality) {
  if (const Town* town = find_town(municipality.code)) return town;
  const std::string_view code =
      AreaTable::municipalities().code_of(municipality.code, municipality.name);
  return find_town(AreaTable::volcano_municipalities().code_of(code, municipality.name));
}

std::vector<const Town*> members_of(const TownSet& towns) {
  std::vector<const Town*> members;
  for (const Town& town : all_towns()) {
    if (towns[town.index] && !town.is_divided()) members.push_back(&town);
  }
  return members;
}

TownSet every_town() { return TownSet().set(); }

TownSet coastal_towns() { return town_table().coastal; }

TownSet towns_of_prefecture(const CodeName& prefecture) {
  return known_or_every(town_table().prefectures,
                        AreaTable::prefectures().code_of(prefecture.code, prefecture.name));
}

TownSet towns_of_municipality(const CodeName& municipality) {
  const Town* town = find_town(municipality);
  if (town == nullptr) return towns_of_prefecture({municipality.code.substr(0, 2), ""});
  if (town->is_divided()) return known_or_every(town_table().divided_cities, town->code);
  return TownSet().set(town->index);
}

TownSet towns_of_region(const CodeName& region) {
  return known_or_every(town_table().regions,
                        AreaTable::regions().code_of(region.code, region.name));
}

TownSet towns_of_coast(const CodeName& coast) {
  TownSet towns;
  for (const CodeName& member : AreaTable::coasts().members(coast.code, coast.name))
    towns |= known_or_every(town_table().coasts, member.code);
  return towns;
}

TownSet towns_around(const CodeName& volcano) {
  return known_or_every(town_table().volcanoes,
                        AreaTable::volcanoes().code_of(volcano.code, volcano.name));
}

TownSet towns_under(const InForce& entry) {
  switch (entry.hazard) {
    case Hazard::shaking: return towns_of_region(entry.area);
    case Hazard::tsunami: return towns_of_coast(entry.area);
    case Hazard::volcano: return towns_under_volcano(entry);
    case Hazard::ash: return towns_under_ash(entry);
    default: return every_town();
  }
}

}  // namespace denbun::geography
