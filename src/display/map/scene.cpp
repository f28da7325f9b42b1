// Takes from one telegram what there is to put on a map.
#include "map/scene.hpp"

#include <algorithm>

#include "code_tables/areas.hpp"
#include "map/land.hpp"
#include "model/derive.hpp"
#include "model/reach.hpp"
#include "model/responses.hpp"
#include "model/severity.hpp"

namespace denbun::map {
namespace {

std::optional<Spot> spot_of(const std::optional<Coordinate>& coordinate) {
  if (!coordinate || !coordinate->point) return std::nullopt;
  return Spot{{coordinate->point->longitude, coordinate->point->latitude}, coordinate->datum};
}

void add(Scene& scene, const Earthquake& earthquake) {
  const std::optional<Hypocenter>& source = earthquake.hypocenter;
  if (!source) return;
  scene.epicentres.push_back({source->epicenter, source->detailed_epicenter,
                              spot_of(best_position(*source)), best_depth(*source),
                              earthquake.magnitude, earthquake.origin_time});
}

void add(Scene& scene, const Eew& eew) {
  if (const std::optional<SourceValues> values = eew.source ? eew.source->measured : std::nullopt)
    scene.epicentres.push_back({eew.source->epicenter,
                                {},
                                spot_of(values->coordinate),
                                values->depth,
                                values->magnitude,
                                values->origin_time});
  scene.has_unlocated_source = eew.source && !eew.source->measured;
  for (const EewRegion& region : all_regions(eew)) {
    scene.regions.push_back({AreaTable::regions().identify(region.code, region.name),
                             region.intensity, region.long_period, false, region.is_warning()});
  }
  for (const RealtimeStation& station : eew.stations) {
    const std::optional<IntensityRange> range = range_of(station.intensity, false);
    scene.regions.push_back(
        {station.region.value_or(CodeName{"", station.name.empty() ? station.code : station.name}),
         range.value_or(IntensityRange{}),
         {},
         true});
  }
}

void add(Scene& scene, const std::vector<ObservedPrefecture>& prefectures) {
  for (const ObservedPrefecture& prefecture : prefectures) {
    for (const ObservedRegion& region : prefecture.regions) {
      const std::optional<Term<LongPeriodClass>>& long_period = region.shaking.long_period;
      scene.regions.push_back(
          {AreaTable::regions().identify(region.code, region.name),
           range_of(region.shaking.intensity, has_unreported(region)).value_or(IntensityRange{}),
           long_period ? std::optional(LongPeriodRange{*long_period, *long_period}) : std::nullopt,
           true});
      for (const ObservedCity& town : region.cities) {
        scene.regions.back().towns.push_back(
            {{town.code, town.name},
             range_of(town.shaking.intensity, has_unreported(town)).value_or(IntensityRange{})});
      }
    }
  }
}

/// Calls `change` on the coast, or on each coast of a group.
template <class Named, class Change>
void change_coasts(Scene& scene, const Named& named, Change change) {
  for (const CodeName& member : AreaTable::coasts().members(named.code, named.name)) {
    const auto found = std::ranges::find_if(scene.coasts, [&](const Coast& coast) {
      return coast.area.code == member.code &&
             (!member.code.empty() || coast.area.name == member.name);
    });
    if (found != scene.coasts.end()) {
      change(*found);
    } else {
      scene.coasts.push_back({member});
      change(scene.coasts.back());
    }
  }
}

/// For a coast that is listed twice. Only one level can be painted, and nothing hides a major
/// warning.
bool is_shown_instead(std::optional<TsunamiLevel> level, std::optional<TsunamiLevel> kept) {
  if (kept == TsunamiLevel::major_warning) return false;
  return level == TsunamiLevel::major_warning ||
         prominence_of_coast(level) > prominence_of_coast(kept);
}

void add(Scene& scene, const Tsunami& tsunami) {
  for (const Earthquake& earthquake : tsunami.earthquakes) add(scene, earthquake);
  for (const TsunamiForecast& forecast : tsunami.forecasts) {
    change_coasts(scene, forecast, [&](Coast& coast) {
      if (!coast.forecast || is_shown_instead(forecast.level, coast.forecast->level))
        coast.forecast = forecast;
    });
  }
  for (const TsunamiObservation& observation : tsunami.observations) {
    if (!observation.coast) continue;
    for (const TsunamiStation& station : observation.stations)
      change_coasts(scene, *observation.coast,
                    [&](Coast& coast) { keep_higher_wave(coast.observed, station.highest_wave); });
  }
  for (const TsunamiEstimate& estimate : tsunami.estimates)
    change_coasts(scene, estimate,
                  [&](Coast& coast) { keep_higher_wave(coast.estimated, estimate.highest_wave); });
}

VolcanoMark mark_of(const VolcanoSite& site, std::optional<VolcanoKind> kind) {
  VolcanoMark mark{AreaTable::volcanoes().identify(site.code, site.name),
                   spot_of(site.crater_position), std::move(kind)};
  if (!mark.spot) mark.spot = spot_of(site.position);
  if (!mark.spot) mark.spot = known_spot_of(mark.area);
  return mark;
}

/// The gravest that the report asks of a town that it warns.
TownResponse response_of(const VolcanoArea& town, const VolcanoReport& report,
                         const VolcanoMark& volcano) {
  const VolcanoKind* asked = nullptr;
  for (const VolcanoArea& listed : report.responses) {
    const bool is_graver =
        asked == nullptr || rank_of_response(listed.state.kind) > rank_of_response(*asked);
    if (listed.code == town.code && is_graver) asked = &listed.state.kind;
  }
  const bool says_what_to_do = asked != nullptr && rank_of_response(*asked) > 0;
  const std::optional<VolcanoAlert> alert = volcano.kind ? volcano.kind->alert : std::nullopt;
  const VolcanoKind kind = says_what_to_do ? *asked : presumed_response(town.state.kind, alert);
  return {{town.code, town.name}, denbun::response_of(kind), {kind.code, kind.name}};
}

void add(Scene& scene, const VolcanoReport& report) {
  for (const auto& [site, state] : report.volcanoes)
    scene.volcanoes.push_back(mark_of(site, state.kind));
  for (const auto* areas : {&report.municipalities, &report.sea_areas}) {
    for (const VolcanoArea& area : *areas) {
      if (area.state.kind.is_warning != true) continue;
      // Damage may have taken the volcano, and left its towns.
      if (scene.volcanoes.empty()) scene.volcanoes.push_back({{}, {}, area.state.kind});
      VolcanoMark& volcano = scene.volcanoes.front();
      volcano.municipalities.push_back({area.code, area.name});
      if (areas == &report.municipalities)
        volcano.responses.push_back(response_of(area, report, volcano));
    }
  }
  for (const AshPeriod& period : report.ash_fall) {
    for (const AshZone& zone : period.zones)
      scene.ash_falls.push_back({zone, period.start, period.end});
  }
}

void add(Scene& scene, const AshWarning& warning) {
  for (const AshSource& source : warning.sources)
    scene.volcanoes.push_back(mark_of(source.site, std::nullopt));
  for (const auto* areas : {&warning.prefectures, &warning.municipalities}) {
    for (const AshWarningArea& area : *areas)
      scene.ash_areas.push_back(
          {AreaTable::of_volcano_area(area.code, area.name).identify(area.code, area.name),
           area.level});
  }
}

template <class Report>
void add_report(Scene& scene, const Report* report) {
  if (report == nullptr) return;
  if (report->earthquake) add(scene, *report->earthquake);
  add(scene, report->prefectures);
}

}  // namespace

std::optional<Spot> known_spot_of(const CodeName& volcano) {
  const std::optional<Position> summit = summit_of(volcano.code);
  return summit ? std::optional(Spot{*summit}) : std::nullopt;
}

Shape AshFall::shape() const {
  Shape shape;
  for (const std::vector<Point>& ring : zone.polygons) {
    Line& line = shape.polygons.emplace_back().emplace_back();
    for (const Point& point : ring) line.push_back({point.longitude, point.latitude});
  }
  return shape;
}

Scene scene_of(const Telegram& telegram) {
  Scene scene;
  scene.max_intensity = max_intensity_of(telegram);
  if (const auto* eew = telegram.as<Eew>()) add(scene, *eew);
  add_report(scene, telegram.as<EarthquakeReport>());
  add_report(scene, telegram.as<LongPeriodReport>());
  if (const auto* tsunami = telegram.as<Tsunami>()) add(scene, *tsunami);
  if (const auto* report = telegram.as<VolcanoReport>()) add(scene, *report);
  if (const auto* warning = telegram.as<AshWarning>()) add(scene, *warning);
  const std::vector<std::string>& events = telegram.header.event_ids;
  for (ShakenRegion& region : scene.regions) region.event_id = events.empty() ? "" : events.front();
  return scene;
}

}  // namespace denbun::map
