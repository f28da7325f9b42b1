// Decides which place a query means.

#include "places/find.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

#include "geography/grid.hpp"
#include "places/audience.hpp"
#include "places/gazetteer.hpp"
#include "places/spelling.hpp"
#include "support/text.hpp"

namespace denbun::places {
namespace {

using Hits = std::vector<Hit>;

constexpr std::array<std::string_view, 5> type_names = {"prefecture", "region", "municipality",
                                                        "coast", "volcano"};

/// A point in a harbour or on a beach may be just off the grid.
constexpr double farthest_land_km = 5;

/// A cell goes to the town that has most of it, so a border may be off by half a cell.
constexpr double doubt_of_borders_km = 1;

const Place& place_of(const geography::Town& town) {
  return *Gazetteer::built_in().with_code(PlaceType::municipality, town.code);
}

/// A town under its district (郡), as in 足柄下郡箱根町. JMA's tables have no districts, so one is
/// checked only where it tells two towns apart.
Hits hits_in_district(const std::string& name) {
  for (const std::string_view word : {"郡", "グン", "gun"}) {
    const std::size_t at = name.find(word, 1);
    if (at == name.npos) continue;
    const std::string district = name.substr(0, at + word.size());
    Hits hits = Gazetteer::built_in().hits(name.substr(district.size()));
    std::erase_if(hits, [&](const Hit& hit) {
      if (hit.place->type != PlaceType::municipality) return true;
      const geography::Town& town = *geography::find_town(hit.place->code);
      const bool is_in_a_district = town.name.ends_with("町") || town.name.ends_with("村");
      const bool is_in_another =
          word == "郡" && !town.district.empty() && !district.ends_with(folded(town.district));
      return !is_in_a_district || is_in_another;
    });
    if (!hits.empty()) return hits;
  }
  return {};
}

/// A town with its prefecture, as in 宮城県仙台市 or "Date, Hokkaido".
Hits hits_in_prefecture(const std::string& name) {
  for (const auto& [prefecture, code] : Gazetteer::built_in().prefecture_names()) {
    std::string rest;
    if (name.starts_with(prefecture)) rest = name.substr(prefecture.size());
    if (name.ends_with(prefecture)) rest = name.substr(0, name.size() - prefecture.size());
    if (rest.empty()) continue;
    Hits hits = Gazetteer::built_in().hits(rest);
    if (hits.empty()) hits = hits_in_district(rest);
    std::erase_if(hits, [&code = code](const Hit& hit) {
      return hit.place->type != PlaceType::municipality || !hit.place->code.starts_with(code);
    });
    if (!hits.empty()) return hits;
  }
  return {};
}

/// The best first, and each place once.
Hits hits_for(const std::string& name, std::optional<PlaceType> only) {
  const auto of_wanted_type = [&](Hits hits) {
    std::erase_if(hits, [&](const Hit& hit) { return only && hit.place->type != *only; });
    return hits;
  };
  Hits hits = of_wanted_type(Gazetteer::built_in().hits(name));
  if (hits.empty()) hits = of_wanted_type(hits_in_prefecture(name));
  if (hits.empty()) hits = of_wanted_type(hits_in_district(name));
  if (hits.empty()) hits = of_wanted_type(Gazetteer::built_in().hits(loosely_spelt(name)));

  std::ranges::sort(hits, {}, [](const Hit& hit) { return std::pair(hit.place, hit.fit); });
  const auto repeats = std::ranges::unique(hits, {}, &Hit::place);
  hits.erase(repeats.begin(), repeats.end());
  std::ranges::stable_sort(hits, {}, &Hit::fit);
  return hits;
}

/// For a name that fits nothing. A misspelling seldom touches the first half.
std::vector<Place> places_like(const std::string& name, std::optional<PlaceType> only) {
  // In bytes: four letters, or two Japanese characters of three bytes each.
  const std::size_t least = text::is_letter(name[0]) ? 4 : 6;
  const std::size_t half = name.size() / 6 * 3;
  const std::string stem = name.substr(0, std::max(least, half));
  std::vector<Place> similar;
  for (const Place& place : Gazetteer::built_in().places()) {
    if (only && place.type != *only) continue;
    if (text::contains(folded(place.name), stem) || text::contains(folded(place.english), stem))
      similar.push_back(place);
  }
  return similar;
}

bool contains(const Place& outer, const Place& inner) {
  return (towns_of(inner) & ~towns_of(outer)).none();
}

/// Several fits are one place if they are a region and the coast or volcano of its name, or a city
/// and its own part.
bool are_one_place(std::span<const Hit> best) {
  const Place& first = *best[0].place;
  return std::ranges::all_of(best.subspan(1), [&](const Hit& other) {
    if (first.type == PlaceType::region) return other.place->name == first.name;
    const bool are_towns =
        first.type == PlaceType::municipality && other.place->type == PlaceType::municipality;
    return are_towns && contains(first, *other.place);
  });
}

/// 青ヶ島 is a volcano, and also the village that is all there is around it. A bare name means the
/// village.
const Place& inhabited(const Place& place) {
  if (place.type != PlaceType::volcano) return place;
  const std::vector<const geography::Town*> towns = geography::members_of(towns_of(place));
  const bool is_its_village =
      towns.size() == 1 && without_ending(towns[0]->name, {"町", "村"}) == place.name;
  return is_its_village ? place_of(*towns[0]) : place;
}

PlaceSearch find_by_name(const std::string& name, std::optional<PlaceType> only) {
  const Hits hits = hits_for(name, only);
  if (hits.empty()) return {std::nullopt, places_like(name, only)};
  const auto worse =
      std::ranges::find_if(hits, [&](const Hit& hit) { return hit.fit != hits[0].fit; });
  PlaceSearch search;
  if (!are_one_place({hits.begin(), worse})) {
    for (auto hit = hits.begin(); hit != worse; ++hit) search.candidates.push_back(*hit->place);
    return search;
  }

  search.place = only ? *hits[0].place : inhabited(*hits[0].place);
  search.place->is_narrowed = only == PlaceType::coast || only == PlaceType::volcano;
  if (search.place->type == PlaceType::prefecture) return search;
  for (const Hit& hit : hits) {
    const bool is_another_town =
        hit.place->type == PlaceType::municipality && !contains(*search.place, *hit.place);
    if (is_another_town && hit.fit != Fit::loose_spelling) search.candidates.push_back(*hit.place);
  }
  return search;
}

PlaceSearch find_by_point(const Point& point) {
  if (std::abs(point.latitude) > 90 || std::abs(point.longitude) > 180) return {};
  const std::vector<const geography::Town*> towns = geography::towns_near(point, farthest_land_km);
  if (towns.empty()) return {};
  PlaceSearch search{place_of(*towns[0]), {}};
  for (const geography::Town* town : geography::towns_near(point, doubt_of_borders_km)) {
    if (town != towns[0]) search.candidates.push_back(place_of(*town));
  }
  return search;
}

}  // namespace

std::optional<Point> point_in(std::string_view query) {
  const std::string narrow = text::narrowed(query);
  const std::vector<std::string_view> numbers = text::split(narrow, ',');
  if (numbers.size() != 2) return std::nullopt;
  const std::optional<double> latitude = text::to_double(text::trim(numbers[0]));
  const std::optional<double> longitude = text::to_double(text::trim(numbers[1]));
  if (!latitude || !longitude) return std::nullopt;
  return Point{*latitude, *longitude, std::nullopt};
}

std::string plain_name(const Place& place) {
  const geography::Town* town =
      place.type == PlaceType::municipality ? geography::find_town(place.code) : nullptr;
  return town != nullptr ? std::string(town->name) : place.name;
}

}  // namespace denbun::places

namespace denbun {

std::string_view to_string(PlaceType type) {
  return places::type_names.at(static_cast<std::size_t>(type));
}

PlaceSearch find_place(std::string_view query) {
  if (const std::optional<Point> point = places::point_in(query))
    return places::find_by_point(*point);
  std::string name = text::narrowed(query);
  std::optional<PlaceType> only;
  const std::size_t colon = name.find(':');
  const auto* type = std::ranges::find(places::type_names, places::folded(name.substr(0, colon)));
  if (colon != name.npos && type != places::type_names.end()) {
    only = static_cast<PlaceType>(type - places::type_names.begin());
    name.erase(0, colon + 1);
  }
  name = places::folded(name);
  return name.empty() ? PlaceSearch{} : places::find_by_name(name, only);
}

}  // namespace denbun
