// Takes the words and the frame from what concerns the places, and the paint from everything.

#include "map/chosen.hpp"

#include "code_tables/areas.hpp"
#include "map/frame.hpp"

namespace denbun::map {
namespace {

/// None for a volcano.
std::vector<AreaKey> areas_of(const Place& place) {
  switch (place.type) {
    case PlaceType::prefecture: return {{Layer::prefecture, place.code}};
    case PlaceType::region: return {{Layer::region, place.code}};
    case PlaceType::municipality: return {{Layer::municipality, place.code}};
    case PlaceType::volcano: return {};
    case PlaceType::coast: break;
  }
  std::vector<AreaKey> coasts;
  for (const CodeName& member : AreaTable::coasts().members(place.code, place.name))
    coasts.emplace_back(Layer::coast, member.code);
  return coasts;
}

/// Empty if the grid lacks the place.
std::optional<Position> mark(const Place& place, Sheet& sheet) {
  std::optional<Position> point =
      place.type == PlaceType::volcano ? summit_of(place.code) : std::nullopt;
  for (const AreaKey& key : areas_of(place)) {
    const std::optional<Extent> extent = extent_of(key);
    if (!extent) continue;
    if (!point) point = extent->point;
    if (key.first != Layer::coast) sheet.chosen.push_back(key);
    sheet.near.push_back({extent->box.west, extent->box.south});
    sheet.near.push_back({extent->box.east, extent->box.north});
  }
  return point;
}

}  // namespace

Sheet sheet_for_places(const Scene& concerning, const Scene& everywhere, const show::Style& style) {
  const show::Page page(style);
  const Paint pin{Paint::Form::place, 0, place_colour, "@@",
                  page.say("指定した地域", "Chosen place")};
  Sheet sheet = sheet_of(concerning, style);
  std::vector<Marker> pins;
  for (const Place& place : style.places) {
    if (const std::optional<Position> point = mark(place, sheet))
      pins.push_back({*point, pin, page.place_name(place)});
  }
  sheet.markers.insert(sheet.markers.begin(), pins.begin(), pins.end());
  sheet.frame = frame_of(sheet, false);

  Sheet whole = sheet_of(everywhere, style);
  sheet.areas = std::move(whole.areas);
  sheet.zones = std::move(whole.zones);
  sheet.legend = std::move(whole.legend);
  if (!pins.empty()) sheet.legend.insert(sheet.legend.begin(), pin);
  for (Marker& marker : whole.markers) {
    const bool is_listed = std::ranges::any_of(sheet.markers, [&](const Marker& own) {
      return own.paint.form == marker.paint.form &&
             degrees_between(own.position, marker.position) == 0;
    });
    marker.is_bystander = true;
    if (!is_listed) sheet.markers.push_back(std::move(marker));
  }
  return sheet;
}

}  // namespace denbun::map
