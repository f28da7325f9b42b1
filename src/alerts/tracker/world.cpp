// Files each telegram under its unit, and hands it to the hazards.
#include "tracker/world.hpp"

#include <cassert>

#include "tracker/unit.hpp"

namespace denbun::tracker {
namespace {

using namespace std::chrono_literals;

/// Only tsunami telegrams list several ids, any of which joins a unit. Otherwise the list is one
/// name (manual I.(iii) B 3).
std::vector<std::string> linking_ids(TelegramType type, std::vector<std::string> ids) {
  if (type_info(type).family == Family::tsunami && !ids.empty()) return ids;
  std::string whole;
  for (const std::string& id : std::set(ids.begin(), ids.end())) whole += id + ' ';
  return {whole};
}

/// A damaged copy of a whole telegram is a duplicate, but a whole copy of a damaged one is news.
bool is_copy(const Stamp& stamp, const Stamp& held) {
  if (stamp.recency() != held.recency()) return false;
  if (stamp.is_whole != held.is_whole) return held.is_whole;
  const bool is_other_form = stamp.is_xml != held.is_xml;
  return is_other_form || stamp.digest == held.digest;
}

/// How far apart two telegrams may be for one that has lost its id to be about the other's event.
/// Empty for the families in which no id is borrowed.
std::optional<std::chrono::minutes> span_of_event(Family family) {
  switch (family) {
    case Family::eew: return shaking_lasts;
    case Family::earthquake: return 10min;
    case Family::tsunami: return 48h;
    default: return std::nullopt;
  }
}

Outcome outcome_of(const Stamp& stamp, const World::Held& held) {
  if (held.newest && is_copy(stamp, held.stamp)) return Outcome::duplicate;
  if (held.newest && stamp.order() < held.stamp.order()) return Outcome::stale;
  if (stamp.is_cancellation) return Outcome::cancelled;
  if (!held.newest) return Outcome::started;
  return stamp.is_correction ? Outcome::corrected : Outcome::updated;
}

Diagnostic warning(std::string id, const Header& header, const std::string& cause) {
  const std::string message = "sent at " + to_utc_string(header.sent_time) + ", " + cause;
  return {Severity::warning, std::move(id), 1, 1, "", message};
}

}  // namespace

void World::forget(Time now, std::chrono::hours retention) {
  const Time horizon = std::max(now, Time::min() + retention) - retention;
  // It moves back only if the clock was far wrong, or a forgotten cancellation could be undone.
  const bool was_clock_wrong = now < std::max(horizon_, Time::min() + 24h) - 24h;
  if (horizon > horizon_ || was_clock_wrong) horizon_ = horizon;
  filing_.forget_before(horizon_);
  units_.forget_before(horizon_);
  unit_of_id_.forget_before(horizon_);
  hazards_.forget_before(horizon_);
}

std::vector<std::string> World::event_ids_for(const Telegram& telegram, bool& absorbs_unnamed) {
  const Header& header = telegram.header;
  const Family family = type_info(header.type).family;
  const std::optional<std::chrono::minutes> span = span_of_event(family);
  if (!span) return header.event_ids;
  const auto is_near = [&](std::optional<Time> time) {
    return time && std::chrono::abs(*time - header.sent_time) <= *span;
  };
  Latest& latest = latest_[family];
  if (!header.event_ids.empty()) {
    absorbs_unnamed = is_near(latest.unnamed_time);
    latest = {header.event_ids, header.sent_time,
              absorbs_unnamed ? std::nullopt : latest.unnamed_time};
  } else if (!header.is_cancellation() && !telegram.is_whole()) {
    if (is_near(latest.time)) return latest.event_ids;
    latest.unnamed_time = header.sent_time;
  }
  return header.event_ids;
}

/// Removes every unit that shares an id with the telegram, and returns them as one.
World::Held World::take_units(const std::string& series, const Filed& filed, bool absorbs_unnamed) {
  std::vector<std::string> ids = linking_ids(filed.header().type, filed.event_ids);
  if (absorbs_unnamed) ids.emplace_back();
  Held merged;
  for (const std::string& id : ids) {
    const auto* link = unit_of_id_.find(series + id);
    const auto* entry = link == nullptr ? nullptr : units_.find(link->value);
    if (entry == nullptr) continue;
    const Held& held = entry->value;
    merged.event_ids.insert(held.event_ids.begin(), held.event_ids.end());
    if (!merged.newest || held.stamp.order() > merged.stamp.order())
      merged = {std::move(merged.event_ids), held.newest, held.stamp, held.time};
    units_.erase(link->value);
  }
  merged.event_ids.insert(filed.event_ids.begin(), filed.event_ids.end());
  return merged;
}

void World::store(const std::string& series, const Held& held) {
  const std::vector<std::string> ids =
      linking_ids(held.newest->header.type, {held.event_ids.begin(), held.event_ids.end()});
  assert(!ids.empty());
  const std::string key = series + ids.front();
  units_.touch(key, held.time) = held;
  for (const std::string& id : ids) unit_of_id_.touch(series + id, held.time) = key;
}

Unit World::to_unit(const Held& held, Time now) const {
  const Telegram& newest = *held.newest;
  const auto is_standing = [&] {
    return hazards_.is_standing(type_info(newest.header.type).family,
                                held.event_ids.empty() ? "" : *held.event_ids.begin());
  };
  // A telegram that has only skipped something counts as a lifting if nothing of it stands.
  const bool may_be_lifted = newest.is_whole() || (newest.damage.empty() && !is_standing());
  return {{held.event_ids.begin(), held.event_ids.end()},
          state_of(newest, now, may_be_lifted),
          held.newest};
}

std::shared_ptr<Change> World::tick(Time now, bool may_revive) {
  auto change = std::make_shared<Change>();
  change->tick = hazards_.tick(now, may_revive);
  change->standing = change->tick.after;
  change->now = now;
  return change;
}

Update World::add(Telegram telegram, Time now) {
  // A replay may give an old telegram's own time.
  const std::shared_ptr<Change> change = tick(now, false);
  change->status = status_of(telegram.header);
  const auto incoming = std::make_shared<const Telegram>(std::move(telegram));
  const Header& header = incoming->header;
  bool absorbs_unnamed = false;
  std::vector<std::string> event_ids = event_ids_for(*incoming, absorbs_unnamed);
  Filed filed = filing_.file(*incoming, std::move(event_ids), now);
  filed.shared = incoming;
  const auto add_to_hazards = [&] {
    change->telegram = hazards_.add(filed, absorbs_unnamed);
    change->standing = hazards_.standing();
  };
  if (newest_ && *newest_ - std::chrono::years{1} > now) newest_.reset();  // The clock was wrong.
  newest_ = std::max(newest_, std::optional(filed.time));

  Update update;
  update.change = change;
  if (filed.is_ahead())
    update.diagnostics.push_back(
        warning("tracker.ahead", header,
                "more than two hours ahead of the clock; it is taken as just issued"));
  if (filed.time < horizon_) {
    update.outcome = Outcome::stale;
    update.diagnostics.push_back(
        warning("tracker.too-old", header,
                "before the retention; only a warning that still stands is taken from it"));
    if (!can_stand(header.type)) return update;
    add_to_hazards();
    update.unit =
        to_unit({{filed.event_ids.begin(), filed.event_ids.end()}, incoming, filed.stamp}, now);
    return update;
  }

  const std::string series = series_of(header);
  Held held = take_units(series, filed, absorbs_unnamed);
  update.outcome = outcome_of(filed.stamp, held);
  if (!held.newest || filed.stamp.order() > held.stamp.order())
    held = {std::move(held.event_ids), incoming, filed.stamp, filed.time};
  store(series, held);
  add_to_hazards();
  update.unit = to_unit(held, now);
  return update;
}

}  // namespace denbun::tracker
