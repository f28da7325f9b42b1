// Compares two views of tsunamis: each coast's level and heights, waves offshore, and a tsunami
// from abroad.

#include <algorithm>

#include "model/severity.hpp"
#include "places/comparison.hpp"
#include "places/stated.hpp"
#include "tracker/log.hpp"

namespace denbun::places {
namespace {

std::optional<TsunamiLevel> level_at(const Fact* coast) {
  return coast == nullptr ? TsunamiLevel::none : coast->entry.tsunami->level;
}

Alert alert_for_lowering(const Comparison& comparison, const Turn& turn) {
  const AlertTrend trend = comparison.easing(Hazard::tsunami);
  if (!is_warned(level_at(turn.before)))
    return make_alert(Hazard::tsunami, AlertKind::ended, trend);
  if (is_warned(level_at(turn.after)))
    return make_alert(Hazard::tsunami, AlertKind::tsunami_lowered, trend);
  return make_alert(Hazard::tsunami, comparison.ending(AlertKind::tsunami_lifted), trend);
}

void compare_coast_level(Comparison& comparison, const Turn& turn) {
  const std::optional<TsunamiLevel> level = level_at(turn.after);
  const int rise = rank_of_coast(level) - rank_of_coast(level_at(turn.before));
  if (rise == 0 || (rise < 0 && comparison.is_moot(*turn.before))) return;
  // Slight changes that were over before they were heard of are no news.
  const bool is_new_forecast = rise > 0 && !is_warned(level);
  if (is_new_forecast && turn.after->has_run_out(comparison.change.now)) return;

  Alert alert = make_alert(Hazard::tsunami, AlertKind::tsunami_raised, AlertTrend::raised);
  if (is_new_forecast)
    alert = make_alert(Hazard::tsunami, AlertKind::tsunami_forecast, AlertTrend::news);
  if (rise < 0) alert = alert_for_lowering(comparison, turn);
  if (alert.kind != AlertKind::cancelled || turn.after != nullptr) alert.tsunami = level;
  comparison.tell_of(turn.fact().entry.area, std::move(alert), turn);
}

void tell_of_wave(Comparison& comparison, Alert alert, const std::optional<HighestWave>& wave,
                  bool is_observed, const Turn& turn) {
  alert.tsunami = level_at(turn.after);
  if (wave) alert.height = wave->height;
  alert.is_observed = is_observed;
  comparison.tell_of(turn.after->entry.area, std::move(alert), turn);
}

/// Any other figure or word for the expected height is news, and so is JMA's mark 重要.
void compare_expected_height(Comparison& comparison, const Turn& turn) {
  if (!is_warned(level_at(turn.after))) return;
  const std::optional<HighestWave>& wave = turn.after->entry.tsunami->highest_wave;
  const std::optional<HighestWave> earlier =
      turn.before == nullptr ? std::nullopt : turn.before->entry.tsunami->highest_wave;
  const bool is_higher = is_warned(level_at(turn.before)) && size_of(wave) > size_of(earlier);
  const bool is_other = level_at(turn.before) == level_at(turn.after) && size_of(wave) > 0 &&
                        stated_height(wave) != stated_height(earlier);
  const bool is_newly_important = is_important(wave) && !is_important(earlier);
  if (is_higher || is_newly_important) {
    const AlertTrend trend = is_higher ? AlertTrend::raised : AlertTrend::news;
    tell_of_wave(comparison, make_alert(Hazard::tsunami, AlertKind::tsunami_height_raised, trend),
                 wave, false, turn);
  } else if (is_other) {
    tell_of_wave(comparison, make_alert(Hazard::tsunami, AlertKind::corrected, AlertTrend::news),
                 wave, false, turn);
  }
}

/// Every other message on a coast's forecast has the arrival too.
void compare_arrival(Comparison& comparison, const Turn& turn) {
  const bool is_told = std::ranges::any_of(comparison.news, [&](const News& news) {
    return std::ranges::count(news.turns, turn.after, &Turn::after) > 0;
  });
  const bool has_same_level = level_at(turn.before) == level_at(turn.after);
  if (is_told || !has_same_level || !is_warned(level_at(turn.after))) return;
  const StatedArrival arrival = stated_arrival(turn.after->entry.tsunami->first_wave);
  const bool is_same = arrival == stated_arrival(turn.before->entry.tsunami->first_wave);
  if (is_same || arrival == StatedArrival{}) return;
  tell_of_wave(comparison,
               make_alert(Hazard::tsunami, AlertKind::tsunami_arrival_changed, AlertTrend::news),
               std::nullopt, false, turn);
}

/// An observed wave is news once JMA marks it, or once it is off the gauge's scale. A figure that
/// is withheld, or whose gauge has failed, is not thereby withdrawn.
void compare_observed_height(Comparison& comparison, const Turn& turn) {
  const InForce& now = turn.after->entry;
  const std::optional<HighestWave>& notable = turn.after->notable_wave;
  const bool was_as_notable = turn.before != nullptr && turn.before->notable_wave &&
                              size_of(turn.before->notable_wave) >= size_of(notable);
  const bool may_withdraw = comparison.step.is_correction || comparison.step.is_cancellation;
  const bool is_withdrawn = may_withdraw && turn.before != nullptr &&
                            size_of(now.observed_wave) < size_of(turn.before->entry.observed_wave);
  const bool has_same_level = level_at(turn.before) == level_at(turn.after);
  const bool is_before_lifting =
      notable && !is_warned(level_at(turn.after)) && notable->time <= now.since;
  if (is_withdrawn && has_same_level) {
    tell_of_wave(comparison, make_alert(Hazard::tsunami, AlertKind::corrected, AlertTrend::news),
                 now.observed_wave, true, turn);
  } else if (notable && !was_as_notable && !is_before_lifting) {
    const AlertTrend trend = size_of(notable) > size_of(now.tsunami->highest_wave)
                                 ? AlertTrend::raised
                                 : AlertTrend::news;
    tell_of_wave(comparison, make_alert(Hazard::tsunami, AlertKind::tsunami_height_raised, trend),
                 notable, true, turn);
  }
}

bool is_above_forecast(const Comparison& comparison, const tracker::OffshoreWave& estimate) {
  const Fact* coast =
      tracker::find_fact(comparison.step.after, Topic::tsunami, tracker::key_of(estimate.area));
  return coast == nullptr || size_of(estimate.wave) > size_of(coast->entry.tsunami->highest_wave);
}

/// Null if there was none at that gauge or coast.
const tracker::OffshoreWave* earlier_wave(const Turn& turn, const std::string& key) {
  if (turn.before == nullptr) return nullptr;
  const auto found = turn.before->offshore_waves.find(key);
  return found == turn.before->offshore_waves.end() ? nullptr : &found->second;
}

bool raises_estimate(const Comparison& comparison, const tracker::OffshoreWave& seen,
                     const tracker::OffshoreWave* known) {
  const std::optional<HighestWave> earlier = known != nullptr ? known->wave : std::nullopt;
  const bool has_risen = seen.is_estimate && size_of(seen.wave) > size_of(earlier);
  return has_risen && is_above_forecast(comparison, seen);
}

void compare_offshore(Comparison& comparison, const Turn& turn) {
  Alert alert = make_alert(Hazard::tsunami, AlertKind::offshore_waves, AlertTrend::news);
  alert.is_observed = true;
  std::ranges::copy_if(
      turn.fact().areas, std::back_inserter(alert.areas),
      [&](const CodeName& coast) { return comparison.audience.hears_coast(coast); });
  if (alert.areas.empty() && !turn.fact().areas.empty()) return;
  if (turn.after == nullptr) {
    alert.kind = AlertKind::corrected;
    if (comparison.step.is_cancellation) comparison.tell(std::move(alert), turn);
    return;
  }

  bool has_news = false;
  for (const auto& [key, seen] : turn.after->offshore_waves) {
    const tracker::OffshoreWave* known = earlier_wave(turn, key);
    if (known != nullptr && stated_height(seen.wave) == stated_height(known->wave)) continue;
    if (seen.is_estimate && !comparison.audience.hears_coast(seen.area)) continue;
    has_news = true;
    if (!seen.is_estimate) alert.stations.push_back(seen.area);
    if (raises_estimate(comparison, seen, known)) alert.trend = AlertTrend::raised;
  }
  const tracker::OffshoreWave* estimate = highest_estimate(*turn.after, comparison.audience);
  if (estimate != nullptr) alert.height = estimate->wave->height;
  if (has_news) comparison.tell(std::move(alert), turn);
}

/// `codes` are of JMA's standard sentences.
bool remarks(const Fact* distant, std::initializer_list<std::string_view> codes) {
  if (distant == nullptr) return false;
  const std::vector<std::string>& comments = distant->quake->comments;
  return std::ranges::find_first_of(comments, codes) != comments.end();
}

void compare_distant_tsunami(Comparison& comparison, const Turn& turn) {
  // 0229: JMA is assessing whether a tsunami will reach Japan.
  const bool was_assessed = remarks(turn.before, {"0229"});
  const bool is_assessed = remarks(turn.after, {"0229"});
  // 0215 and 0230: there is no tsunami, or none for Japan.
  const bool is_ruled_out = remarks(turn.after, {"0215", "0230"});
  const CodeName& source = turn.fact().entry.area;
  if (is_assessed && !was_assessed) {
    comparison.tell_of(
        source, make_alert(Hazard::tsunami, AlertKind::tsunami_assessed, AlertTrend::news), turn);
  } else if (was_assessed && !is_assessed && is_ruled_out) {
    comparison.tell_of(
        source, make_alert(Hazard::tsunami, AlertKind::ended, comparison.easing(Hazard::tsunami)),
        turn);
  } else if (was_assessed && turn.after == nullptr) {
    // The report was withdrawn, which does not mean that no tsunami will come.
    comparison.tell_of(source, make_alert(Hazard::tsunami, AlertKind::corrected, AlertTrend::news),
                       turn);
  }
}

}  // namespace

void compare_tsunamis(Comparison& comparison) {
  std::vector<Turn> coasts = comparison.turns(Topic::tsunami);
  std::ranges::stable_sort(coasts, {}, [](const Turn& turn) {
    return std::pair(turn.after == nullptr, turn.fact().position);
  });
  for (const Turn& turn : coasts) compare_coast_level(comparison, turn);
  for (const Turn& turn : coasts) {
    if (turn.after == nullptr) continue;
    compare_expected_height(comparison, turn);
    if (comparison.audience.place()) compare_arrival(comparison, turn);
    compare_observed_height(comparison, turn);
  }
  for (const Turn& turn : comparison.own_turns(Topic::offshore_waves))
    compare_offshore(comparison, turn);
  for (const Turn& turn : comparison.own_turns(Topic::distant_tsunami))
    compare_distant_tsunami(comparison, turn);
}

}  // namespace denbun::places
