#include <denbun/place.hpp>

#include <algorithm>

#include "places/extent.hpp"

namespace denbun {
namespace {

using enum PlaceType;
using places::Extent;

class Chosen {
 public:
  explicit Chosen(const std::vector<Place>& places) {
    for (const Place& place : places) extents_.emplace_back(place.type, place.code, "");
  }

  [[nodiscard]] bool meets(PlaceType type, const auto& area) const {
    const Extent extent(type, area.code, area.name);
    return std::ranges::any_of(extents_, [&](const Extent& chosen) { return chosen.meets(extent); });
  }

  /// A volcano's warning is for the municipalities that it lists, not for all of its prefectures.
  [[nodiscard]] bool meets(Hazard hazard, const CodeName& area, const std::vector<CodeName>& municipalities) const {
    if (hazard == Hazard::megaquake) return true;
    if (hazard == Hazard::shaking || hazard == Hazard::tsunami)
      return meets(hazard == Hazard::shaking ? region : coast, area);
    if (area.code.size() != 3) return meets(area.code.size() == 2 ? prefecture : municipality, area);
    const Extent mountain(volcano, area.code, area.name);
    return std::ranges::any_of(extents_, [&](const Extent& chosen) {
      const auto is_listed = [&](const CodeName& listed) {
        return chosen.meets(Extent(municipality, listed.code, listed.name));
      };
      if (chosen.type() < coast && std::ranges::any_of(municipalities, is_listed)) return true;
      return (municipalities.empty() || (chosen.type() != region && chosen.type() != municipality)) &&
             chosen.meets(mountain);
    });
  }

  /// Returns whether any is left.
  template <class Area>
  bool keep(PlaceType type, std::vector<Area>& areas) const {
    std::erase_if(areas, [&](const Area& area) { return !meets(type, area); });
    return !areas.empty();
  }

 private:
  std::vector<Extent> extents_;
};

bool keep(const Chosen& chosen, Eew& eew) {
  std::erase_if(eew.stations, [&](const RealtimeStation& station) {
    return !chosen.meets(municipality, CodeName{station.code.substr(0, 5) + "00", ""});
  });
  const bool has_regions = chosen.keep(region, eew.regions);
  const bool has_warned = chosen.keep(region, eew.warned_regions);
  chosen.keep(region, eew.warned_prefectures);
  return has_regions || has_warned || !eew.stations.empty();
}

bool keep(const Chosen& chosen, std::vector<ObservedPrefecture>& prefectures) {
  for (ObservedPrefecture& one : prefectures) {
    chosen.keep(region, one.regions);
    for (ObservedRegion& part : one.regions) chosen.keep(municipality, part.cities);
  }
  std::erase_if(prefectures, [](const ObservedPrefecture& one) { return one.regions.empty(); });
  return !prefectures.empty();
}

bool keep(const Chosen& chosen, Tsunami& tsunami) {
  const bool has_forecasts = chosen.keep(coast, tsunami.forecasts);
  const bool has_estimates = chosen.keep(coast, tsunami.estimates);
  std::erase_if(tsunami.observations,
                [&](const TsunamiObservation& one) { return one.coast && !chosen.meets(coast, *one.coast); });
  return has_forecasts || has_estimates || !tsunami.observations.empty();
}

bool keep(const Chosen& chosen, VolcanoReport& report) {
  std::vector<CodeName> listed;
  listed.reserve(report.municipalities.size());
  for (const VolcanoArea& area : report.municipalities) listed.push_back({area.code, area.name});
  std::erase_if(report.volcanoes, [&](const Volcano& one) {
    return !chosen.meets(Hazard::volcano, {one.site.code, one.site.name}, listed);
  });
  chosen.keep(municipality, report.responses);
  return chosen.keep(municipality, report.municipalities) || !report.volcanoes.empty();
}

bool keep(const Chosen& chosen, AshWarning& warning) {
  const bool has_prefectures = chosen.keep(prefecture, warning.prefectures);
  return chosen.keep(municipality, warning.municipalities) || has_prefectures;
}

bool keep_in_body(const Chosen& chosen, Telegram& telegram) {
  if (auto* eew = telegram.as<Eew>()) return keep(chosen, *eew);
  if (auto* report = telegram.as<EarthquakeReport>()) return keep(chosen, report->prefectures);
  if (auto* report = telegram.as<LongPeriodReport>()) return keep(chosen, report->prefectures);
  if (auto* tsunami = telegram.as<Tsunami>()) return keep(chosen, *tsunami);
  if (auto* report = telegram.as<VolcanoReport>()) return keep(chosen, *report);
  if (auto* warning = telegram.as<AshWarning>()) return keep(chosen, *warning);
  return true;
}

}  // namespace

void keep_places(Situation& situation, const std::vector<Place>& places) {
  if (places.empty()) return;
  const Chosen chosen(places);
  std::erase_if(situation.in_force,
                [&](const InForce& entry) { return !chosen.meets(entry.hazard, entry.area, entry.municipalities); });
}

void keep_places(std::vector<Alert>& alerts, const std::vector<Place>& places) {
  if (places.empty()) return;
  const Chosen chosen(places);
  for (Alert& alert : alerts) {
    // Waves offshore are not yet any coast's, and one station's strong motion is not yet any region's.
    const bool is_anywhere = alert.areas.empty() && (alert.kind == AlertKind::offshore_waves ||
                                                     (alert.range && !alert.is_observed && alert.range->is_open() &&
                                                      alert.range->will_reach(Intensity::five_lower)));
    if (is_anywhere) alert.areas.emplace_back();
    std::erase_if(alert.areas,
                  [&](const CodeName& area) { return !chosen.meets(alert.hazard, area, alert.municipalities); });
  }
  std::erase_if(alerts, [](const Alert& alert) { return alert.areas.empty(); });
  for (Alert& alert : alerts)
    std::erase_if(alert.areas, [](const CodeName& area) { return area.code.empty() && area.name.empty(); });
}

bool keep_places(Telegram& telegram, const std::vector<Place>& places) {
  return places.empty() || keep_in_body(Chosen(places), telegram) || !telegram.is_whole() ||
         telegram.header.is_cancellation();
}

}  // namespace denbun
