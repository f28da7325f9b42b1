// Lists the places that may have reached an intensity.
#include <denbun/observation.hpp>

namespace denbun {
namespace {

/// Adds `place` if it, or anything that `add_parts` adds after it, may reach the threshold.
template <class Place, class AddParts>
void add(std::vector<ObservedPlace>& out, PlaceKind kind, const Place& place, Intensity threshold,
         AddParts add_parts) {
  out.push_back({kind, place.code, place.name, place.shaking});
  const std::size_t size = out.size();
  add_parts();
  if (out.size() == size && !place.shaking.may_reach(threshold)) out.pop_back();
}

}  // namespace

std::vector<ObservedPlace> EarthquakeReport::at_or_above(Intensity threshold) const {
  std::vector<ObservedPlace> out;
  const auto add_stations = [&](const std::vector<ObservedStation>& stations) {
    for (const ObservedStation& station : stations)
      add(out, PlaceKind::station, station, threshold, [] {});
  };
  const auto add_parts = [&](const ObservedRegion& region) {
    for (const ObservedCity& city : region.cities) {
      add(out, PlaceKind::city, city, threshold, [&] { add_stations(city.stations); });
    }
    add_stations(region.stations);
  };
  for (const ObservedPrefecture& prefecture : prefectures) {
    add(out, PlaceKind::prefecture, prefecture, threshold, [&] {
      for (const ObservedRegion& region : prefecture.regions) {
        add(out, PlaceKind::region, region, threshold, [&] { add_parts(region); });
      }
    });
  }
  return out;
}

}  // namespace denbun
