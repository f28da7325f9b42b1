#include "tracker/observations.hpp"

#include <utility>

#include "code_tables/areas.hpp"

namespace denbun::tracker {
namespace {

constexpr std::chrono::hours news_lasts{1};

template <class Scale>
Range<Scale> exactly(const std::optional<Term<Scale>>& measured) {
  return measured ? Range<Scale>{*measured, *measured} : Range<Scale>{};
}

bool has_unreported(const ObservedRegion& region) {
  const auto is_unreported = [](const auto& place) { return place.shaking.is_unreported; };
  return is_unreported(region) || std::ranges::any_of(region.stations, is_unreported) ||
         std::ranges::any_of(region.cities, [&](const ObservedCity& city) {
           return is_unreported(city) || std::ranges::any_of(city.stations, is_unreported);
         });
}

IntensityRange unreported() { return {{Intensity::five_lower, "5-"}, {std::nullopt, "over"}}; }

/// In the form of forecasts, since a place that has not reported is a range too.
std::vector<EewRegion> regions_of(const std::vector<ObservedPrefecture>& prefectures) {
  std::vector<EewRegion> regions;
  for (const ObservedPrefecture& prefecture : prefectures) {
    for (const ObservedRegion& observed : prefecture.regions) {
      CodeName known = AreaTable::regions().identify(observed.code, observed.name);
      if (key_of(known).empty()) continue;
      EewRegion& region = regions.emplace_back();
      region.code = std::move(known.code);
      region.name = std::move(known.name);
      region.intensity = exactly(observed.shaking.intensity);
      if (region.intensity.highest_stated() < Intensity::five_lower && has_unreported(observed))
        region.intensity = unreported();
      region.long_period = exactly(observed.shaking.long_period);
    }
  }
  return regions;
}

IntensityRange strongest_of(const Telegram& telegram, const EarthquakeReport& report,
                            const std::vector<EewRegion>& regions) {
  IntensityRange strongest = exactly(report.max_intensity);
  for (const EewRegion& region : regions) {
    const bool may_exceed = !telegram.is_whole() || region.intensity.is_open();
    if (may_exceed && region.intensity.highest_stated() > strongest.highest_stated()) strongest = region.intensity;
  }
  return strongest;
}

}  // namespace

bool Observations::Event::admit(const Filed& filed, Hazard hazard, Alerts& out) {
  if (filed.stamp.second() <= cancellation.second()) return false;
  Stamp& last = newest[filed.header().type];
  if (filed.stamp.recency() < last.recency() && !filed.header().is_sent_time_lost) return false;
  if (filed.stamp.order() > last.order()) last = filed.stamp;
  if (!filed.stamp.is_cancellation) return true;

  cancellation = filed.stamp;
  const bool is_superseded =
      std::ranges::any_of(newest, [&](const auto& title) { return title.second.second() > cancellation.second(); });
  if (is_superseded || (areas.empty() && !strongest)) return false;
  Alert& alert = out.emplace_back(make_alert(hazard, AlertKind::cancelled));
  alert.is_observed = true;
  for (const auto& [key, area] : std::exchange(areas, {})) alert.areas.push_back({area.code, area.name});
  strongest.reset();
  return false;
}

void Observations::add_shaking(const Filed& filed, Alerts& out) {
  const TelegramType type = filed.header().type;
  if (type == TelegramType::hypocenter_bulletin || type == TelegramType::hypocenter_update) return;
  Event& event = events_.touch(filed.event_id(), filed.time);
  if (!event.admit(filed, Hazard::shaking, out)) return;
  const auto* report = filed.telegram.as<EarthquakeReport>();
  const std::vector<EewRegion> regions =
      regions_of(report != nullptr ? report->prefectures : filed.telegram.as<LongPeriodReport>()->prefectures);
  // The fuller report has the better figures.
  if (type == TelegramType::intensity_bulletin &&
      event.newest[TelegramType::hypocenter_and_intensity].time > filed.stamp.time)
    return;

  const IntensityRange strongest =
      report != nullptr ? strongest_of(filed.telegram, *report, regions) : IntensityRange{};
  if (strongest.highest_stated() > event.strongest) {
    event.strongest = strongest.highest_stated();
    Alert& alert = out.emplace_back(intensity_alert(AlertKind::observed_intensity_raised, strongest, true));
    for (const EewRegion& region : regions) {
      if (region.intensity.highest_stated() == event.strongest) alert.areas.push_back({region.code, region.name});
    }
  }
  const auto first_by_region = std::ssize(out);
  for (const EewRegion& region : regions) {
    EewRegion& told = event.areas.try_emplace(key_of(region)).first->second;
    EewRegion highest = region;
    if (region.intensity.highest_stated() <= told.intensity.highest_stated()) highest.intensity = told.intensity;
    if (told.long_period && !has_risen(*region.long_period, *told.long_period)) highest.long_period = told.long_period;
    compare_region(highest, told, true, out);
    told = std::move(highest);
  }
  std::stable_sort(out.begin() + first_by_region, out.end(),
                   [](const Alert& a, const Alert& b) { return a.intensity > b.intensity; });
  for (Alert& alert : out) alert.is_late = filed.time + news_lasts < filed.now;
}

void Observations::add_eruption(const Filed& filed, const VolcanoReport& report, Alerts& out) {
  const bool is_bulletin = filed.header().type == TelegramType::eruption_bulletin;
  Event& event = events_.touch((is_bulletin ? "bulletin " : "observation ") + filed.event_id(), filed.time);
  if (!event.admit(filed, Hazard::volcano, out)) return;
  for (const auto& [site, state] : report.volcanoes) {
    if (!is_bulletin &&
        (state.kind.phenomenon == Phenomenon::eruption_stopped || state.kind.phenomenon == Phenomenon::other))
      continue;
    const CodeName volcano = AreaTable::volcanoes().identify(site.code, site.name);
    const auto [told, is_new] = event.areas.try_emplace(key_of(volcano));
    if (!is_new) continue;
    told->second.code = volcano.code;
    told->second.name = volcano.name;
    Alert& alert = out.emplace_back(
        make_alert(Hazard::volcano, is_bulletin ? AlertKind::eruption : AlertKind::eruption_observed, {volcano}));
    alert.is_observed = true;
    alert.is_late = filed.time + news_lasts < filed.now;
  }
}

}  // namespace denbun::tracker
