// Compares two views of volcanoes: their levels, what they ask of each town, eruptions, and ash.

#include <algorithm>
#include <map>

#include "model/responses.hpp"
#include "model/severity.hpp"
#include "places/comparison.hpp"
#include "tracker/ash.hpp"
#include "tracker/log.hpp"
#include "tracker/merge.hpp"

namespace denbun::places {
namespace {

using tracker::key_of;

std::optional<VolcanoAlert> alert_of(const Fact* fact) {
  return fact == nullptr ? VolcanoAlert::normal : fact->entry.volcano->alert;
}

struct TownTurn {
  CodeName town;
  int rank_before = 0;
  int rank_after = 0;
  Response response = Response::none;
};

std::map<std::string, TownTurn> towns_in(const Turn& turn) {
  std::map<std::string, TownTurn> towns;
  for (const Fact* fact : {turn.before, turn.after}) {
    if (fact == nullptr) continue;
    for (const TownResponse& listed : fact->entry.responses) {
      TownTurn& town = towns[key_of(listed.municipality)];
      town.town = listed.municipality;
      int& rank = fact == turn.before ? town.rank_before : town.rank_after;
      rank = std::max(
          1, rank_of_response(listed.kind));  // A listed town is warned, whatever its kind.
      if (fact == turn.after) town.response = listed.response;
    }
  }
  return towns;
}

/// A warning can be new to the audience and yet not to JMA: the tracker had not heard of it, or it
/// lists one more town.
AlertKind kind_of_rise(const Comparison& comparison, const Turn& turn) {
  const Fact* known = tracker::find_fact(comparison.step.before, Topic::volcano, turn.after->slot);
  const std::optional<VolcanoAlert> before = known != nullptr ? alert_of(known) : turn.after->was;
  return alert_of(turn.after) > before ? AlertKind::volcano_raised : AlertKind::volcano_standing;
}

void compare_volcano_level(Comparison& comparison, const Turn& turn) {
  Alert alert = make_alert(Hazard::volcano, AlertKind::volcano_lowered, AlertTrend::eased);
  // The volcano's own level, even if its warning has stopped listing the audience.
  const Fact* nationwide =
      tracker::find_fact(comparison.step.after, Topic::volcano, turn.fact().slot);
  alert.volcano = alert_of(nationwide);
  if (turn.after == nullptr) {
    alert.kind = comparison.ending(AlertKind::volcano_lowered);
    alert.trend = comparison.easing(Hazard::volcano);
    if (alert.kind == AlertKind::cancelled) alert.volcano.reset();
  } else if (!alert.volcano || alert.volcano == alert_of(turn.before)) {
    return;
  } else if (alert.volcano > alert_of(turn.before)) {
    alert.kind = kind_of_rise(comparison, turn);
    alert.trend = AlertTrend::raised;
  }
  alert.areas = {turn.fact().entry.area};
  for (const auto& [key, town] : towns_in(turn)) alert.municipalities.push_back(town.town);
  if (comparison.audience.place())
    alert.response =
        turn.after == nullptr ? Response::none : comparison.audience.response_to(turn.after->entry);
  comparison.tell(std::move(alert), turn);
}

void compare_towns(Comparison& comparison, const Turn& turn) {
  if (turn.after == nullptr) return;
  for (const auto& [key, town] : towns_in(turn)) {
    if (town.rank_after == town.rank_before) continue;
    if (!comparison.audience.hears_town(town.town, turn.after->entry.area)) continue;
    Alert alert = make_alert(Hazard::volcano, AlertKind::municipalities_warned, AlertTrend::raised);
    if (town.rank_after < town.rank_before)
      alert = make_alert(Hazard::volcano, AlertKind::municipalities_eased, AlertTrend::eased);
    alert.volcano = alert_of(turn.after);
    alert.response = town.response;
    alert.source = turn.after->entry.area;
    comparison.tell_of(town.town, std::move(alert), turn);
  }
}

void compare_sea(Comparison& comparison, const Turn& turn) {
  if (turn.before != nullptr && turn.after != nullptr) return;
  Alert alert = make_alert(Hazard::volcano, AlertKind::volcano_raised, AlertTrend::raised);
  if (turn.after == nullptr)
    alert = make_alert(Hazard::volcano, comparison.ending(AlertKind::volcano_lowered),
                       comparison.easing(Hazard::volcano));
  alert.volcano = alert_of(turn.after);
  alert.source = turn.fact().entry.source;
  comparison.tell_of(turn.fact().entry.area, std::move(alert), turn);
}

void compare_eruption(Comparison& comparison, const Turn& turn) {
  const Fact& eruption = turn.fact();
  const bool has_only_stopped = !eruption.is_bulletin && !comparison.step.is_cancellation;
  const bool is_repeat = turn.before != nullptr && turn.after != nullptr;
  const bool has_other_time = is_repeat && turn.before->occasion != turn.after->occasion;
  const bool is_corrected = has_other_time && comparison.step.is_correction;
  if (turn.before != nullptr && (is_repeat || has_only_stopped) && !is_corrected) return;
  Alert alert = make_alert(
      Hazard::volcano, eruption.is_bulletin ? AlertKind::eruption : AlertKind::eruption_observed,
      AlertTrend::news);
  if (eruption.is_bulletin) alert.trend = AlertTrend::raised;
  if (is_corrected) alert = make_alert(Hazard::volcano, AlertKind::corrected, AlertTrend::news);
  if (turn.after == nullptr)
    alert = make_alert(Hazard::volcano, AlertKind::cancelled, comparison.easing(Hazard::volcano));
  alert.areas = {eruption.entry.area};
  alert.municipalities = eruption.entry.municipalities;
  alert.is_observed = true;
  comparison.tell(std::move(alert), turn);
}

/// Empty if the depth is as it was, or is no longer given.
std::optional<AlertTrend> trend_of_depth(const Turn& turn) {
  if (turn.before == nullptr || turn.after == nullptr) return std::nullopt;
  const double before = tracker::millimetres_in(turn.before->ash_depth);
  const double now = tracker::millimetres_in(turn.after->ash_depth);
  if (now == before || now == 0) return std::nullopt;
  return now > before && before > 0 ? AlertTrend::raised : AlertTrend::news;
}

void compare_ash_warning(Comparison& comparison, const Turn& turn) {
  const auto rank = [](const Fact* fact) {
    return fact == nullptr ? 0 : tracker::level_rank(*fact);
  };
  Alert alert = make_alert(Hazard::ash, AlertKind::ash_raised, AlertTrend::raised);
  if (rank(turn.after) == rank(turn.before)) {
    const std::optional<AlertTrend> trend = trend_of_depth(turn);
    if (!trend) return;
    alert = make_alert(Hazard::ash, AlertKind::corrected, *trend);
  }
  if (rank(turn.after) < rank(turn.before))
    alert = make_alert(Hazard::ash, comparison.ending(AlertKind::ash_lowered),
                       comparison.easing(Hazard::ash));
  if (alert.kind != AlertKind::cancelled)
    alert.ash = turn.after == nullptr ? AshLevel::none : turn.after->entry.ash;
  comparison.tell_of(turn.fact().entry.area, std::move(alert), turn);
}

/// Empty if there is nothing to tell.
std::optional<AlertTrend> trend_of_falls(const Turn& turn) {
  if (turn.before == nullptr) return AlertTrend::raised;
  const std::vector<Fall>& before = turn.before->entry.falls;
  const std::vector<Fall>& now = turn.after->entry.falls;
  if (gravest_falls(before, now) != before) return AlertTrend::raised;
  if (now != before) return AlertTrend::eased;
  if (trend_of_depth(turn)) return trend_of_depth(turn);
  const bool is_another_eruption = turn.after->occasion > turn.before->occasion;
  const bool lasts_longer = turn.after->entry.until > turn.before->entry.until;
  return is_another_eruption || lasts_longer ? std::optional(AlertTrend::news) : std::nullopt;
}

void compare_ash_forecast(Comparison& comparison, const Turn& turn) {
  Alert alert = make_alert(Hazard::ash, comparison.ending(AlertKind::ended), AlertTrend::eased);
  if (turn.after == nullptr) {
    if (comparison.is_moot(*turn.before)) return;
    alert.trend = comparison.easing(Hazard::ash);
  } else {
    const std::optional<AlertTrend> trend = trend_of_falls(turn);
    if (!trend) return;
    alert = make_alert(Hazard::ash, AlertKind::ash_forecast, *trend);
    alert.falls = turn.after->entry.falls;
  }
  alert.source = turn.fact().entry.source;
  comparison.tell_of(turn.fact().entry.area, std::move(alert), turn);
}

}  // namespace

void compare_volcanoes(Comparison& comparison) {
  for (const Turn& turn : comparison.own_turns(Topic::eruption)) compare_eruption(comparison, turn);
  for (const Turn& turn : comparison.turns(Topic::volcano)) {
    compare_volcano_level(comparison, turn);
    compare_towns(comparison, turn);
  }
  for (const Turn& turn : comparison.turns(Topic::sea_warning)) compare_sea(comparison, turn);
}

void compare_ash(Comparison& comparison) {
  for (const Turn& turn : comparison.turns(Topic::ash_warning))
    compare_ash_warning(comparison, turn);
  for (const Turn& turn : comparison.turns(Topic::ash_forecast))
    compare_ash_forecast(comparison, turn);
}

}  // namespace denbun::places
