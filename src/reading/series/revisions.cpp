// Compares each Revise with how its entry differs from the report before.
#include <map>

#include "series/rules.hpp"
#include "support/text.hpp"

namespace denbun::series {
namespace {

using MaybeRevision = std::optional<Term<Revision>>;

std::string found_for(const MaybeRevision& revision, std::string_view name) {
  return (revision ? "Revise " + text::quoted(revision->text) : "no Revise") + " for " +
         text::quoted(name);
}

/// An arrival that is presumed or confirmed is not always marked as an update, so only the figures
/// count.
bool has_new_figure(const FirstWave& before, const FirstWave& now) {
  return before.arrival_time && now.arrival_time && before.arrival_time != now.arrival_time;
}

bool has_new_figure(const HighestWave& before, const HighestWave& now) {
  return before.height && now.height && before.height->metres != now.height->metres;
}

template <class Wave>
void compare_wave(const Step& step, std::string_view name, const std::optional<Wave>& before,
                  const std::optional<Wave>& now) {
  if (!now) return;
  const bool says_added = now->revision == Revision::added;
  std::string_view expected;
  if (!before && !says_added) expected = "'追加' for a new wave";
  if (before && has_new_figure(*before, *now) && now->revision != Revision::updated)
    expected = "'更新' for a new figure";
  if (before && says_added && before->revision != Revision::added)
    expected = "'追加' only for a new wave";
  step.expect(expected.empty(), "/Report/Body/Tsunami", found_for(now->revision, name), expected);
}

using Places =
    std::map<std::pair<PlaceKind, std::string_view>, std::pair<std::string_view, const Shaking*>>;

Places places_of(const Telegram& telegram) {
  const std::vector<ObservedPrefecture>* prefectures = nullptr;
  if (const auto* report = telegram.as<EarthquakeReport>()) prefectures = &report->prefectures;
  if (const auto* report = telegram.as<LongPeriodReport>()) prefectures = &report->prefectures;
  Places places;
  if (prefectures == nullptr) return places;
  const auto add = [&](PlaceKind kind, const auto& place) {
    places[{kind, place.code}] = {place.name, &place.shaking};
  };
  for (const ObservedPrefecture& prefecture : *prefectures) {
    add(PlaceKind::prefecture, prefecture);
    for (const ObservedRegion& region : prefecture.regions) {
      add(PlaceKind::region, region);
      for (const ObservedStation& station : region.stations) add(PlaceKind::station, station);
      for (const ObservedCity& city : region.cities) {
        add(PlaceKind::city, city);
        for (const ObservedStation& station : city.stations) add(PlaceKind::station, station);
      }
    }
  }
  return places;
}

std::optional<Intensity> step_of(const Shaking& shaking) {
  return shaking.intensity ? shaking.intensity->value : std::nullopt;
}

bool fits(const Shaking* before, const Shaking& now) {
  if (before == nullptr) return now.revision == Revision::added;
  // A place that was unreported has no step to compare, and a long-period class may have moved.
  if (!step_of(*before) || !step_of(now) || before->long_period != now.long_period) return true;
  if (step_of(now) > step_of(*before)) return now.revision == Revision::raised;
  return !now.revision || (now.revision == Revision::lowered && step_of(now) < step_of(*before));
}

void compare_coasts(const Step& step, const Tsunami& before, const Tsunami& now) {
  const TsunamiForecast none;
  for (const TsunamiForecast& coast : now.forecasts) {
    const TsunamiForecast* found = with_code(before.forecasts, coast.code);
    const TsunamiForecast& was = found != nullptr ? *found : none;
    // After a missed warning, which another rule reports, the comparison is with the wrong one.
    if (coast.previous_level != was.level.value_or(TsunamiLevel::none)) continue;
    compare_wave(step, coast.name, was.first_wave, coast.first_wave);
    compare_wave(step, coast.name, was.highest_wave, coast.highest_wave);
  }
}

}  // namespace

void compare_wave_revisions(const Step& step) {
  const auto* before = step.before.as<Tsunami>();
  const auto* now = step.now.as<Tsunami>();
  const bool is_before_2013 = step.now.header.type != TelegramType::tsunami_offshore &&
                              !step.now.header.control_title.ends_with('a');
  if (before == nullptr || now == nullptr || is_before_2013) return;
  if (step.now.header.type == TelegramType::tsunami_warning) compare_coasts(step, *before, *now);
  // A report of high tides has no observations, whatever came before it.
  std::map<std::string_view, const TsunamiStation*> gauges;
  for (const TsunamiObservation& coast : before->observations) {
    for (const TsunamiStation& gauge : coast.stations) gauges[gauge.code] = &gauge;
  }
  for (const TsunamiObservation& coast : now->observations) {
    for (const TsunamiStation& gauge : coast.stations) {
      const auto was = gauges.find(gauge.code);
      if (was != gauges.end() && was->second->highest_wave)
        compare_wave(step, gauge.name, was->second->highest_wave, gauge.highest_wave);
      if (was == gauges.end() && !gauges.empty())
        compare_wave<FirstWave>(step, gauge.name, std::nullopt, gauge.first_wave);
    }
  }
}

void compare_intensity_revisions(const Step& step) {
  if (!step.now.header.serial_number()) return;  // Bulletins have no Revise.
  const Places before = places_of(step.before);
  for (const auto& [key, place] : places_of(step.now)) {
    const auto& [name, shaking] = place;
    const auto was = before.find(key);
    if (fits(was != before.end() ? was->second.second : nullptr, *shaking)) continue;
    step.expect(false, "/Report/Body/Intensity/Observation", found_for(shaking->revision, name),
                "how it differs from the report before");
  }
}

}  // namespace denbun::series
