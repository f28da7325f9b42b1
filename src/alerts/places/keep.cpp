// Narrows a situation or a telegram to what concerns some places.

#include <denbun/place.hpp>

#include <algorithm>

#include "places/audience.hpp"

namespace denbun {
namespace {

using places::Audience;

/// Several places as one.
class Chosen {
 public:
  explicit Chosen(const std::vector<Place>& places) : audiences_(places::audiences_of(places)) {}

  [[nodiscard]] bool hears(const InForce& entry) const {
    const geography::TownSet towns = geography::towns_under(entry);
    return std::ranges::any_of(
        audiences_, [&](const Audience& audience) { return audience.hears(entry, towns); });
  }

  [[nodiscard]] bool hears(Hazard hazard, const CodeName& area,
                           std::vector<CodeName> municipalities = {}) const {
    InForce entry;
    entry.hazard = hazard;
    entry.area = area;
    entry.municipalities = std::move(municipalities);
    if (hazard == Hazard::tsunami) entry.tsunami.emplace();
    return hears(entry);
  }

  [[nodiscard]] bool hears_town(const CodeName& town, const CodeName& volcano = {}) const {
    return std::ranges::any_of(
        audiences_, [&](const Audience& audience) { return audience.hears_town(town, volcano); });
  }

  /// Returns whether any is left.
  template <class Area>
  bool keep(Hazard hazard, std::vector<Area>& areas) const {
    std::erase_if(areas, [&](const Area& area) { return !hears(hazard, {area.code, area.name}); });
    return !areas.empty();
  }

  template <class Area>
  bool keep_towns(std::vector<Area>& towns, const CodeName& volcano = {}) const {
    std::erase_if(towns, [&](const Area& town) {
      return !hears_town({town.code, town.name}, volcano);
    });
    return !towns.empty();
  }

 private:
  std::vector<Audience> audiences_;
};

bool keep(const Chosen& chosen, Eew& eew) {
  // A station's code begins with its town's.
  std::erase_if(eew.stations, [&](const RealtimeStation& station) {
    return !chosen.hears_town({station.code.substr(0, 5) + "00", ""});
  });
  const bool has_regions = chosen.keep(Hazard::shaking, eew.regions);
  const bool has_warned = chosen.keep(Hazard::shaking, eew.warned_regions);
  chosen.keep(Hazard::shaking, eew.warned_prefectures);
  return has_regions || has_warned || !eew.stations.empty();
}

bool keep(const Chosen& chosen, std::vector<ObservedPrefecture>& prefectures) {
  for (ObservedPrefecture& prefecture : prefectures) {
    chosen.keep(Hazard::shaking, prefecture.regions);
    for (ObservedRegion& region : prefecture.regions) chosen.keep_towns(region.cities);
  }
  std::erase_if(prefectures,
                [](const ObservedPrefecture& prefecture) { return prefecture.regions.empty(); });
  return !prefectures.empty();
}

bool keep(const Chosen& chosen, Tsunami& tsunami) {
  const bool has_forecasts = chosen.keep(Hazard::tsunami, tsunami.forecasts);
  const bool has_estimates = chosen.keep(Hazard::tsunami, tsunami.estimates);
  std::erase_if(tsunami.observations, [&](const TsunamiObservation& gauges) {
    return gauges.coast && !chosen.hears(Hazard::tsunami, *gauges.coast);
  });
  return has_forecasts || has_estimates || !tsunami.observations.empty();
}

bool keep(const Chosen& chosen, VolcanoReport& report) {
  std::vector<CodeName> listed;
  listed.reserve(report.municipalities.size());
  for (const VolcanoArea& area : report.municipalities) listed.push_back({area.code, area.name});
  std::erase_if(report.volcanoes, [&](const Volcano& one) {
    return !chosen.hears(Hazard::volcano, {one.site.code, one.site.name}, listed);
  });
  CodeName volcano;
  if (!report.volcanoes.empty())
    volcano = {report.volcanoes[0].site.code, report.volcanoes[0].site.name};
  chosen.keep_towns(report.responses, volcano);
  const bool has_towns = chosen.keep_towns(report.municipalities, volcano);
  return has_towns || !report.volcanoes.empty();
}

bool keep(const Chosen& chosen, AshWarning& warning) {
  const bool has_prefectures = chosen.keep(Hazard::ash, warning.prefectures);
  const bool has_towns = chosen.keep(Hazard::ash, warning.municipalities);
  return has_towns || has_prefectures;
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
  std::erase_if(situation.in_force, [&](const InForce& entry) { return !chosen.hears(entry); });
  for (InForce& entry : situation.in_force)
    std::erase_if(entry.responses, [&](const TownResponse& town) {
      return !chosen.hears_town(town.municipality, entry.area);
    });
}

bool keep_places(Telegram& telegram, const std::vector<Place>& places) {
  if (places.empty()) return true;
  const bool is_listed = keep_in_body(Chosen(places), telegram);
  // A damaged telegram may have lost the place, and a cancellation lists none.
  return is_listed || !telegram.is_whole() || telegram.header.is_cancellation();
}

}  // namespace denbun
