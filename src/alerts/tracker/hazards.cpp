// Records a telegram, and takes the snapshots before and after it.

#include "tracker/hazards.hpp"

#include <algorithm>
#include <functional>

#include "model/severity.hpp"

namespace denbun::tracker {
namespace {

/// A cancellation counts even if its body is gone.
template <class Body>
const Body& body_of(const Filed& filed) {
  static const auto* const none = new Body{};
  return filed.telegram.as<Body>() != nullptr ? *filed.telegram.as<Body>() : *none;
}

/// For the order of a situation. A level that is not known stays in sight, at the top.
std::pair<int, double> prominence_of(const InForce& entry) {
  constexpr int unknown = 99;
  if (entry.shaking)
    return {entry.shaking->is_warning() ? 1 : 0,
            rank_of(entry.shaking->intensity.highest_stated()).value_or(-1)};
  if (entry.tsunami)
    return {prominence_of_coast(entry.tsunami->level), size_of(entry.tsunami->highest_wave)};
  if (entry.volcano) return {rank_of(entry.volcano->alert).value_or(unknown), 0};
  if (entry.keyword) return {rank_of_advisory(entry.keyword), 0};
  return {rank_of(entry.ash).value_or(unknown), 0};
}

Snapshot snapshot_of(const Stories& stories) {
  std::vector<SharedFact> facts;
  for (const Story& story : stories)
    facts.insert(facts.end(), story.facts.begin(), story.facts.end());
  if (facts.empty()) return nullptr;
  std::ranges::stable_sort(
      facts, [](const SharedFact& a, const SharedFact& b) { return a->key() < b->key(); });
  return std::make_shared<const std::vector<SharedFact>>(std::move(facts));
}

}  // namespace

Observations::WarnedTowns Hazards::warned_towns() const {
  return [this](const std::string& volcano_code) { return volcanoes_.warned_towns(volcano_code); };
}

Rewrite Hazards::record_volcanic(const Filed& filed) {
  switch (filed.header().type) {
    case TelegramType::volcano_warning:
    case TelegramType::volcano_commentary:
    case TelegramType::volcano_marine_warning:
      return volcanoes_.add(filed, body_of<VolcanoReport>(filed));
    case TelegramType::eruption_bulletin:
    case TelegramType::eruption_observation:
      return observations_.add_eruption(filed, warned_towns());
    case TelegramType::ash_forecast_preliminary:
    case TelegramType::ash_forecast_detailed:
      return ash_forecasts_.add(filed, body_of<VolcanoReport>(filed));
    default: return {};
  }
}

Rewrite Hazards::record(const Filed& filed, bool absorbs_unnamed) {
  switch (type_info(filed.header().type).family) {
    case Family::eew: return early_warnings_.add(filed, body_of<Eew>(filed), absorbs_unnamed);
    case Family::earthquake:
    case Family::long_period: return observations_.add_shaking(filed, absorbs_unnamed);
    case Family::tsunami: return tsunamis_.add(filed, body_of<Tsunami>(filed), absorbs_unnamed);
    case Family::volcano: return record_volcanic(filed);
    case Family::ash_warning: return ash_warnings_.add(filed, body_of<AshWarning>(filed));
    case Family::advisory:
      if (!filed.telegram.has_body()) return {};
      return megaquakes_.add(filed, body_of<Advisory>(filed));
    case Family::none: return unknown_titles_.add(filed);
    default: return {};
  }
}

void Hazards::revive(Time now) {
  for (const Story& story : stories_at(now)) {
    // If it is the present clock that is wrong, what lies in its future has really run out.
    if (!board_.has(story.key) && story.facts[0]->entry.since <= now) board_.post(story);
  }
  latest_tick_ = now;
}

Step Hazards::tick(Time now, bool may_revive) {
  // A small step back must not announce anything again.
  constexpr std::chrono::hours least_jump{1};
  Step step{board_.snapshot(), nullptr};
  latest_tick_ = std::max(latest_tick_, now);
  if (may_revive && now + least_jump < latest_tick_) revive(now);
  board_.expire(now);
  step.after = board_.snapshot();
  step.time = now;
  return step;
}

/// Takes two snapshots of the board: with the telegram's events as they were, and as they are now.
Step Hazards::add(const Filed& filed, bool absorbs_unnamed) {
  Rewrite rewrite = record(filed, absorbs_unnamed);
  const auto is_on_board = [&](const Story& story) { return board_.has(story.key); };
  const auto has_ended = [&](const Story& story) {
    return story.until && !story.facts.empty() && !is_on_board(story);
  };
  const bool stood = std::ranges::any_of(rewrite.before, is_on_board);
  const auto stands = [&](const Story& story) {
    const auto had_ended_as_late = [&](const Story& old) {
      return old.key == story.key && has_ended(old) && story.until && story.until <= old.until;
    };
    return story.stands_at(filed.now) && std::ranges::none_of(rewrite.before, had_ended_as_late);
  };
  Stories passing;  // They go on the board for this step only, to be told as late.
  std::ranges::copy_if(rewrite.after, std::back_inserter(passing), std::not_fn(stands));

  // An event that had ended is compared with its own past while it stays so. Once it stands again,
  // all of it is news.
  if (passing.size() < rewrite.after.size()) std::erase_if(rewrite.before, has_ended);
  for (const Story& story : rewrite.before) {
    if (!is_on_board(story)) board_.post(story);
  }
  Step step{.before = board_.snapshot(),
            .after = nullptr,
            .own_before = snapshot_of(rewrite.before),
            .own_after = snapshot_of(rewrite.after),
            .time = filed.time,
            .is_telegram = true,
            .is_cancellation = filed.stamp.is_cancellation,
            .is_late = rewrite.is_late,
            .is_correction = filed.stamp.is_correction,
            .issued = filed.report_time()};
  const TelegramType type = filed.header().type;
  const bool is_volcano_warning =
      type == TelegramType::volcano_warning || type == TelegramType::volcano_marine_warning;
  if (is_volcano_warning && !step.is_cancellation) step.headline = filed.header().headline;

  for (const Story& story : rewrite.before) board_.remove(story.key);
  for (const Story& story : rewrite.after) {
    if (story.stands_at(filed.now) || !stood) board_.post(story);
  }
  step.after = board_.snapshot();
  for (const Story& story : passing) board_.remove(story.key);
  return step;
}

Stories Hazards::stories_at(Time now) const {
  Stories stories;
  early_warnings_.gather(now, stories);
  tsunamis_.gather(now, stories);
  volcanoes_.gather(stories);
  ash_warnings_.gather(stories);
  ash_forecasts_.gather(now, stories);
  megaquakes_.gather(stories);
  unknown_titles_.gather(now, stories);
  std::erase_if(stories, [&](const Story& story) { return !story.stands_at(now); });
  return stories;
}

std::vector<InForce> Hazards::in_force(Time now) const {
  Board board(most_events);
  for (const Story& story : stories_at(now)) board.post(story);
  const Snapshot facts = board.snapshot();
  if (!facts) return {};
  std::vector<InForce> all;
  for (const SharedFact& fact : *facts) {
    if (!fact->is_dropped) all.push_back(fact->entry);
  }
  std::ranges::stable_sort(all, [](const InForce& a, const InForce& b) {
    return std::forward_as_tuple(a.hazard, prominence_of(b), a.area.code, a.area.name) <
           std::forward_as_tuple(b.hazard, prominence_of(a), b.area.code, b.area.name);
  });
  return all;
}

void Hazards::visit_recent(Time since, const std::function<void(const Snapshot&)>& visit) const {
  observations_.visit_recent(since, warned_towns(),
                             [&](const Story& story) { visit(snapshot_of({story})); });
}

bool Hazards::is_standing(Family family, const std::string& event_id) const {
  if (family == Family::tsunami) return tsunamis_.is_standing(event_id);
  return family != Family::volcano || volcanoes_.is_standing(event_id);
}

void Hazards::forget_before(Time horizon) {
  early_warnings_.forget_before(horizon);
  observations_.forget_before(horizon);
  tsunamis_.forget_before(horizon);
  ash_forecasts_.forget_before(horizon);
  unknown_titles_.forget_before(horizon);
}

}  // namespace denbun::tracker
