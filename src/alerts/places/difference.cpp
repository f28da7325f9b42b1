// Runs each hazard's comparison, and compares the two that concern the whole country.

#include "places/difference.hpp"

#include <algorithm>
#include <cassert>
#include <tuple>

#include "model/severity.hpp"
#include "places/comparison.hpp"
#include "tracker/merge.hpp"

namespace denbun::places {
namespace {

bool is_same(const std::optional<TsunamiHeight>& a, const std::optional<TsunamiHeight>& b) {
  const auto metres = [](const TsunamiHeight& height) {
    return height.metres ? height.metres->value : -1;
  };
  if (!a || !b) return a.has_value() == b.has_value();
  return metres(*a) == metres(*b) && a->qualifier == b->qualifier;
}

template <class Scale>
bool is_same(const std::optional<Range<Scale>>& a, const std::optional<Range<Scale>>& b) {
  if (!a || !b) return a.has_value() == b.has_value();
  return is_same_range(*a, *b);
}

bool says_the_same(const Alert& a, const Alert& b) {
  const auto plain_members = [](const Alert& alert) {
    return std::tie(alert.kind, alert.hazard, alert.trend, alert.tsunami, alert.volcano, alert.ash,
                    alert.response, alert.falls, alert.is_observed, alert.is_late);
  };
  if (plain_members(a) != plain_members(b)) return false;
  const bool is_same_source =
      a.source.value_or(CodeName{}).code == b.source.value_or(CodeName{}).code;
  return is_same_source && is_same(a.range, b.range) && is_same(a.long_period, b.long_period) &&
         is_same(a.height, b.height);
}

bool is_late(const Comparison& comparison, const Turn& turn) {
  const Time now = comparison.change.now;
  if (turn.after != nullptr) return comparison.step.is_late || turn.after->has_run_out(now);
  const bool ended_long_ago =
      !comparison.step.is_telegram && turn.before->has_run_out(now - std::chrono::hours{1});
  return comparison.step.is_late || ended_long_ago;
}

void tell_of_megaquake(Comparison& comparison, AlertKind kind, AlertTrend trend, const Fact& about,
                       const Turn& turn) {
  Alert alert = make_alert(Hazard::megaquake, kind, trend);
  alert.areas = {about.entry.area};
  alert.zone = about.entry.zone;
  alert.keyword = about.entry.keyword;
  comparison.tell(std::move(alert), turn);
}

void compare_megaquakes(Comparison& comparison) {
  const auto rank = [](const Fact* fact) {
    return fact == nullptr ? 0 : rank_of_advisory(fact->entry.keyword);
  };
  for (const Turn& turn : comparison.turns(Topic::megaquake)) {
    if (rank(turn.after) > rank(turn.before)) {
      tell_of_megaquake(comparison, AlertKind::megaquake_started, AlertTrend::raised, *turn.after,
                        turn);
    } else if (rank(turn.after) < rank(turn.before)) {
      if (comparison.is_moot(*turn.before)) continue;
      const AlertTrend trend = comparison.easing(Hazard::megaquake);
      tell_of_megaquake(comparison, comparison.ending(AlertKind::megaquake_ended), trend,
                        *turn.before, turn);
      if (turn.after != nullptr)
        tell_of_megaquake(comparison, AlertKind::megaquake_started, AlertTrend::eased, *turn.after,
                          turn);
    } else if (turn.after->occasion > turn.before->occasion) {
      tell_of_megaquake(comparison, AlertKind::megaquake_started, AlertTrend::news, *turn.after,
                        turn);
    } else if (comparison.step.is_cancellation) {
      tell_of_megaquake(comparison, AlertKind::corrected, AlertTrend::news, *turn.after, turn);
    }
  }
}

void compare_unknown_titles(Comparison& comparison) {
  for (const Turn& turn : comparison.own_turns(Topic::not_understood)) {
    if (turn.after == nullptr) continue;
    const bool is_first = tracker::find_fact(comparison.step.before, Topic::not_understood,
                                             turn.after->slot) == nullptr;
    Alert alert = make_alert(Hazard::unknown, AlertKind::not_understood,
                             is_first ? AlertTrend::raised : AlertTrend::news);
    alert.headline = turn.after->entry.headline;
    comparison.tell_of(turn.after->entry.area, std::move(alert), turn);
  }
  for (const Turn& turn : comparison.turns(Topic::not_understood)) {
    if (turn.after != nullptr || comparison.is_moot(*turn.before)) continue;
    Alert alert = make_alert(Hazard::unknown, comparison.ending(AlertKind::ended),
                             comparison.easing(Hazard::unknown));
    comparison.tell_of(turn.before->entry.area, std::move(alert), turn);
  }
}

}  // namespace

Alert make_alert(Hazard hazard, AlertKind kind, AlertTrend trend) {
  Alert alert;
  alert.hazard = hazard;
  alert.kind = kind;
  alert.trend = trend;
  return alert;
}

AlertTrend Comparison::easing(Hazard hazard) const {
  if (!change.standing) return AlertTrend::cleared;
  const bool is_any_left =
      std::ranges::any_of(*change.standing, [&](const tracker::SharedFact& fact) {
        const bool is_only_slight = fact->entry.tsunami && !is_warned(fact->entry.tsunami->level);
        return fact->entry.hazard == hazard && !is_only_slight &&
               audience.hears(fact->entry, fact->towns);
      });
  return is_any_left ? AlertTrend::eased : AlertTrend::cleared;
}

bool Comparison::is_moot(const Fact& gone) const {
  const bool is_report = step.is_telegram && !step.is_cancellation;
  if (is_report && gone.has_run_out(change.now)) return true;
  const Fact* standing =
      tracker::find_fact(step.is_telegram ? change.standing : step.after, gone.topic, gone.slot);
  if (standing == nullptr || !audience.hears(standing->entry, standing->towns)) return false;
  return tracker::level_rank(*standing) >= tracker::level_rank(gone);
}

void Comparison::tell(Alert alert, const Turn& turn) {
  assert(turn.before != nullptr || turn.after != nullptr);
  alert.is_late = is_late(*this, turn);
  news.push_back({std::move(alert), {turn}});
}

void Comparison::tell_of(CodeName area, Alert alert, const Turn& turn) {
  assert(turn.before != nullptr || turn.after != nullptr);
  alert.is_late = is_late(*this, turn);
  auto same = std::ranges::find_if(
      news, [&](const News& other) { return says_the_same(other.alert, alert); });
  if (same == news.end()) same = news.insert(news.end(), {std::move(alert), {}});
  same->alert.areas.push_back(std::move(area));
  same->turns.push_back(turn);
}

std::vector<News> news_of(const tracker::Change& change, const tracker::Step& step,
                          const Audience& audience) {
  if (step.before == step.after && step.own_before == step.own_after) return {};
  Comparison comparison(change, step, audience);
  compare_early_warnings(comparison);
  compare_observed_shaking(comparison);
  compare_tsunamis(comparison);
  compare_volcanoes(comparison);
  compare_ash(comparison);
  compare_megaquakes(comparison);
  compare_unknown_titles(comparison);
  return std::move(comparison.news);
}

}  // namespace denbun::places
