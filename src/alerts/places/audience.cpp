// Matches a place against the areas of telegrams, by the towns that they share.

#include "places/audience.hpp"

#include <algorithm>
#include <set>

#include "code_tables/areas.hpp"
#include "support/text.hpp"

namespace denbun::places {
namespace {

using geography::TownSet;

/// A group such as 関東地方 is a part of the country before it is a coast, so it has its
/// prefectures' inland towns too.
TownSet towns_of_group(const CodeName& coast) {
  const AreaTable::Row* row = AreaTable::coasts().with_code(coast.code);
  const bool is_part_of_country = row != nullptr && !row->parts.empty() && !row->parent.empty();
  if (!is_part_of_country) return geography::towns_of_coast(coast);
  TownSet towns;
  for (const std::string_view code : text::words(row->parent))
    towns |= geography::towns_of_prefecture({std::string(code), ""});
  return towns;
}

/// JMA warns of some craters under codes of their own: 霧島山（御鉢）.
std::vector<CodeName> with_craters(const std::string& code) {
  const CodeName volcano = AreaTable::volcanoes().identify(code, "");
  std::vector<CodeName> all = {volcano};
  for (const AreaTable::Row& row : AreaTable::volcanoes().rows()) {
    const bool is_crater = row.name.starts_with(volcano.name + "（");
    const bool is_its_mountain = volcano.name.starts_with(text::concat({row.name, "（"}));
    if (is_crater || is_its_mountain) all.push_back({std::string(row.code), std::string(row.name)});
  }
  return all;
}

}  // namespace

TownSet towns_of(const Place& place) {
  const CodeName area{place.code, ""};
  switch (place.type) {
    case PlaceType::prefecture: return geography::towns_of_prefecture(area);
    case PlaceType::region: return geography::towns_of_region(area);
    case PlaceType::municipality: return geography::towns_of_municipality(area);
    case PlaceType::coast:
      return place.is_narrowed ? geography::towns_of_coast(area) : towns_of_group(area);
    default: return geography::towns_around(area);
  }
}

Audience::Audience(const Place& place) : place_(place) {
  const geography::Town* town =
      place.type == PlaceType::municipality ? geography::find_town(place.code) : nullptr;
  if (town != nullptr && !town->is_divided()) {
    towns_ = {town};
    return;
  }
  towns_ = geography::members_of(towns_of(place));
  if (place.type == PlaceType::coast) own_areas_ = AreaTable::coasts().members(place.code, "");
  if (place.type == PlaceType::volcano) own_areas_ = with_craters(place.code);
}

std::vector<std::string_view> Audience::coasts() const {
  std::set<std::string_view> codes;
  if (is_narrowed_to(PlaceType::coast)) {
    for (const CodeName& coast : own_areas_) codes.insert(coast.code);
  } else if (!is_narrowed_to(PlaceType::volcano)) {
    for (const geography::Town* town : towns_)
      codes.insert(town->coasts.begin(), town->coasts.end());
  }
  return {codes.begin(), codes.end()};
}

bool Audience::is_only_near_coast() const {
  const auto is_on_coast = [](const geography::Town* town) {
    return !town->coasts.empty() && !town->is_only_near_coast;
  };
  return std::ranges::none_of(towns_, is_on_coast) && !coasts().empty();
}

bool Audience::is_wide() const {
  return !place_ || (place_->type != PlaceType::municipality && place_->type != PlaceType::volcano);
}

bool Audience::is_among(const TownSet& towns) const {
  return std::ranges::any_of(towns_,
                             [&](const geography::Town* town) { return towns[town->index]; });
}

bool Audience::is_own(const CodeName& area) const {
  return std::ranges::count(own_areas_, area.code, &CodeName::code) > 0;
}

bool Audience::is_own_volcano(const CodeName& volcano) const {
  return place_->type == PlaceType::volcano && is_own(volcano);
}

bool Audience::hears_coast(const CodeName& coast) const {
  if (!place_) return true;
  if (is_narrowed_to(PlaceType::volcano)) return false;
  const TownSet towns = geography::towns_of_coast(coast);
  if (!is_narrowed_to(PlaceType::coast) || towns.all()) return is_among(towns);
  return std::ranges::any_of(AreaTable::coasts().members(coast.code, coast.name),
                             [&](const CodeName& member) { return is_own(member); });
}

bool Audience::hears_town(const CodeName& municipality, const CodeName& volcano) const {
  if (!place_ || is_own_volcano(volcano)) return true;
  return !place_->is_narrowed && is_among(geography::towns_of_municipality(municipality));
}

bool Audience::hears(const InForce& entry, const TownSet& towns) const {
  if (!place_ || entry.hazard == Hazard::unknown) return true;
  if (is_narrowed_to(PlaceType::coast)) {
    if (entry.hazard != Hazard::tsunami) return false;
    return entry.tsunami ? hears_coast(entry.area) : is_among(towns);
  }
  const bool is_volcanic = entry.hazard == Hazard::volcano || entry.hazard == Hazard::ash;
  if (is_volcanic && is_own_volcano(entry.source.value_or(entry.area))) return true;
  if (is_narrowed_to(PlaceType::volcano)) {
    // An ash warning names no volcano, and an unknown volcano covers every town.
    const bool is_ash_warning = entry.hazard == Hazard::ash && !entry.source;
    const bool may_be_own = entry.hazard == Hazard::volcano && towns.all();
    if (!is_ash_warning && !may_be_own) return false;
  }
  // A prefecture's ash level sums up its towns'. A part of the prefecture hears those towns' own
  // levels instead.
  const bool is_summary = entry.hazard == Hazard::ash && !entry.municipalities.empty();
  if (is_summary && (geography::towns_of_prefecture(entry.area) & ~towns_of(*place_)).any())
    return false;
  return is_among(towns);
}

std::optional<Response> Audience::response_to(const InForce& volcano) const {
  std::optional<Response> gravest;
  for (const TownResponse& town : volcano.responses) {
    if (hears_town(town.municipality, volcano.area))
      gravest = std::max(gravest, std::optional(town.response));
  }
  return gravest;
}

std::vector<Audience> audiences_of(const std::vector<Place>& places,
                                   std::optional<Intensity> least_intensity) {
  std::vector<Audience> audiences(places.begin(), places.end());
  if (audiences.empty()) audiences.emplace_back();
  for (Audience& audience : audiences) audience.least_intensity = least_intensity;
  return audiences;
}

}  // namespace denbun::places
