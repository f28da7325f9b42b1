// Joins the telegrams of each tsunami, and decides when a tsunami is over.

#include "tracker/tsunamis.hpp"

#include <cassert>
#include <utility>

#include "model/severity.hpp"
#include "tracker/merge.hpp"

namespace denbun::tracker {
namespace {

bool has_warned_coast(const std::vector<Coast>& coasts) {
  return std::ranges::any_of(coasts,
                             [](const Coast& coast) { return is_warned(coast.forecast.level); });
}

/// The warnings that the first telegram heard says that it lifts (manual II.(i) A.(a) 1-1-2-2).
Story presumed_story(const std::vector<Coast>& coasts) {
  Story story{"presumed tsunami", std::nullopt, {}};
  for (const Coast& coast : coasts) {
    if (coast.forecast.change != TsunamiChange::lifted || is_warned(coast.forecast.level)) continue;
    InForce entry = make_entry(Hazard::tsunami, {coast.forecast.code, coast.forecast.name},
                               coast.since, std::nullopt, {});
    entry.tsunami = coast.forecast;
    entry.tsunami->level =
        std::max(coast.forecast.previous_level, std::optional(TsunamiLevel::advisory));
    story.facts.push_back(make_fact(Topic::tsunami, std::move(entry)));
  }
  return story;
}

}  // namespace

Time Tsunamis::superseded_before() const {
  return newest_levels_ ? *newest_levels_ - std::chrono::weeks{1} : Time::min();
}

Story Tsunamis::story_of(const TsunamiSeries& series, std::vector<Coast> coasts) const {
  assert(!series.event_ids.empty());
  Story story{"tsunami " + *series.event_ids.begin(), std::nullopt, {}};
  if (!has_warned_coast(coasts)) {
    story.until = series.forecasts_end();
  } else if (series.last_time <= superseded_before()) {
    story.until = Time::min();
  }
  std::vector<std::string> ids;
  std::copy_n(series.event_ids.begin(), std::min(most_events, series.event_ids.size()),
              std::back_inserter(ids));
  for (Coast& coast : coasts) {
    if (coast.forecast.level == TsunamiLevel::none) continue;
    InForce entry = make_entry(Hazard::tsunami, {coast.forecast.code, coast.forecast.name},
                               coast.since, story.until, ids);
    entry.tsunami = std::move(coast.forecast);
    entry.observed_wave = std::move(coast.observed);
    entry.estimated_wave = std::move(coast.estimated);
    const std::shared_ptr<Fact> fact = make_fact(Topic::tsunami, std::move(entry));
    fact->notable_wave = std::move(coast.notable);
    fact->notable_gauge = std::move(coast.notable_gauge);
    fact->observed_gauge = std::move(coast.observed_gauge);
    fact->position = static_cast<std::size_t>(&coast - coasts.data());
    story.facts.push_back(fact);
  }
  return story;
}

TsunamiSeries Tsunamis::take(const std::vector<std::string>& ids, Stories& before) {
  std::optional<TsunamiSeries> merged;
  for (const std::string& id : ids) {
    const auto* link = series_of_id_.find(id);
    if (link == nullptr || series_.find(link->value) == nullptr) continue;
    TsunamiSeries series = std::move(series_.touch(link->value, Time::min()));
    series_.erase(link->value);
    standing_.erase(link->value);
    fading_.erase(link->value);
    before.push_back(story_of(series, series.coasts()));
    if (merged) {
      merged->absorb(series);
    } else {
      merged = std::move(series);
    }
  }
  return std::move(merged).value_or(TsunamiSeries{});
}

Story Tsunamis::store(TsunamiSeries series) {
  const std::string key = *series.event_ids.begin();
  const Time time = series.last_time;
  for (const std::string& id : series.event_ids) series_of_id_.touch(id, time) = key;
  std::vector<Coast> coasts = series.coasts();
  const bool is_standing = has_warned_coast(coasts);
  Story story = story_of(series, std::move(coasts));
  if (is_standing) {
    standing_.touch(key, time);
  } else if (!story.facts.empty()) {
    fading_.touch(key, series.forecasts_end());
  }
  series_.touch(key, time) = std::move(series);
  return story;
}

/// Moves the time of the newest levels, and adds the other tsunamis that this ends or, if it moves
/// back, revives.
void Tsunamis::note_levels(const Filed& filed, bool has_levels, Rewrite& rewrite) {
  const Time old_limit = superseded_before();
  if (has_levels) newest_levels_ = std::max(newest_levels_, std::optional(filed.time));
  const bool was_clock_wrong =
      newest_levels_ && *newest_levels_ - std::chrono::years{1} > filed.now;
  if (was_clock_wrong) newest_levels_ = filed.time;
  const Time limit = superseded_before();
  Stories& changed = limit > old_limit ? rewrite.before : rewrite.after;
  const auto add_story = [&](const std::string& key, bool) {
    const TsunamiSeries& series = series_.find(key)->value;
    changed.push_back(story_of(series, series.coasts()));
  };
  standing_.for_each_between(std::min(old_limit, limit), std::max(old_limit, limit), add_story);
}

Rewrite Tsunamis::add(const Filed& filed, const Tsunami& tsunami, bool absorbs_unnamed) {
  if (filed.time < horizon_) return {};
  std::vector<std::string> ids = filed.event_ids;
  if (ids.empty() || absorbs_unnamed) ids.emplace_back("");  // The id of a tsunami that has none.
  Rewrite rewrite;
  TsunamiSeries series = take(ids, rewrite.before);
  series.event_ids.insert(ids.begin(), ids.end());
  if (absorbs_unnamed) {
    series.event_ids.erase("");
    series_of_id_.erase("");
  }

  const bool is_first = !series.has_levels();
  const SharedFact offshore_before = series.offshore_fact();
  series.record(filed, tsunami);
  if (is_first) rewrite.before.push_back(presumed_story(series.coasts()));
  if (offshore_before) rewrite.before.push_back({"", std::nullopt, {offshore_before}});
  if (const SharedFact offshore = series.offshore_fact())
    rewrite.after.push_back({"", Time::min(), {offshore}});

  note_levels(filed, !tsunami.forecasts.empty(), rewrite);
  rewrite.is_late = series.last_time + std::chrono::days{1} < filed.now;
  rewrite.after.push_back(store(std::move(series)));
  return rewrite;
}

void Tsunamis::gather(Time now, Stories& out) const {
  const auto add_story = [&](const std::string& key, bool) {
    if (const auto* held = series_.find(key))
      out.push_back(story_of(held->value, held->value.coasts()));
  };
  standing_.for_each_after(superseded_before(), add_story);
  fading_.for_each_after(now, add_story);
}

bool Tsunamis::is_standing(const std::string& event_id) const {
  const auto* link = series_of_id_.find(event_id);
  return link != nullptr && standing_.find(link->value) != nullptr;
}

void Tsunamis::forget_before(Time horizon) {
  horizon_ = newest_levels_ ? std::min(horizon, superseded_before()) : Time::min();
  const Time forgotten = newest_levels_ ? horizon_ : horizon;
  series_.forget_before(forgotten);
  series_of_id_.forget_before(forgotten);
  standing_.forget_before(forgotten);
  fading_.forget_before(forgotten);
}

}  // namespace denbun::tracker
