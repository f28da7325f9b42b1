#include <denbun/tracker.hpp>

#include <algorithm>
#include <set>

#include "model/types.hpp"
#include "tracker/alerts.hpp"
#include "tracker/retained.hpp"
#include "tracker/unit.hpp"

namespace denbun::tracker {

struct Held {
  std::set<std::string> event_ids;
  std::shared_ptr<const Telegram> newest;
};

}  // namespace denbun::tracker

namespace denbun {
namespace {

using tracker::Held;

bool is_trackable(const Telegram& telegram) {
  const Header& header = telegram.header;
  if (header.format == Format::decoded_text) return false;
  return telegram.has_body() || header.is_cancellation() || header.type == TelegramType::unknown;
}

/// Only tsunami telegrams list several ids, any of which joins a unit. Otherwise the list is one name.
std::vector<std::string> linking_ids(TelegramType type, std::vector<std::string> ids) {
  if (type_info(type).family == Family::tsunami && !ids.empty()) return ids;
  std::string whole;
  for (const std::string& id : std::set(ids.begin(), ids.end())) whole += id + ' ';
  return {whole};
}

bool supersedes(const Header& a, const Header& b) {
  const std::weak_ordering order = tracker::compare_recency(a, b);
  return std::is_gt(order) || (std::is_eq(order) && tracker::is_preferred(a, b));
}

Outcome outcome_of(const Header& header, const Held& held) {
  if (held.newest) {
    const std::weak_ordering order = tracker::compare_recency(header, held.newest->header);
    if (std::is_lt(order)) return Outcome::stale;
    if (std::is_eq(order) &&
        (header.format != held.newest->header.format || header.digest == held.newest->header.digest))
      return Outcome::duplicate;
    if (std::is_eq(order) && !tracker::is_preferred(header, held.newest->header)) return Outcome::stale;
  }
  if (header.is_cancellation()) return Outcome::cancelled;
  if (!held.newest) return Outcome::started;
  return header.is_correction() ? Outcome::corrected : Outcome::updated;
}

Unit to_unit(const Held& held, Time now) {
  return {{held.event_ids.begin(), held.event_ids.end()}, tracker::state_of(*held.newest, now), held.newest};
}

}  // namespace

struct Tracker::State {
  std::chrono::hours retention{};
  Time horizon = Time::min();  // It never moves back, or a forgotten cancellation could be undone.
  tracker::Retained<Held> units;
  tracker::Retained<std::string> unit_of_id;  // Series and event id, to the key in `units`.
  tracker::Alerts alerts;

  void forget(Time now) {
    horizon = std::max(horizon, std::max(now, Time::min() + retention) - retention);
    units.forget_before(horizon);
    unit_of_id.forget_before(horizon);
    alerts.forget_before(horizon);
  }

  /// Removes every unit that shares an id with `header`, and returns them as one.
  Held take_units(const std::string& series, const Header& header) {
    Held merged;
    for (const std::string& id : linking_ids(header.type, header.event_ids)) {
      const auto* link = unit_of_id.find(series + id);
      const auto* entry = link == nullptr ? nullptr : units.find(link->value);
      if (entry == nullptr) continue;
      const Held& held = entry->value;
      merged.event_ids.insert(held.event_ids.begin(), held.event_ids.end());
      if (!merged.newest || supersedes(held.newest->header, merged.newest->header)) merged.newest = held.newest;
      units.erase(link->value);
    }
    merged.event_ids.insert(header.event_ids.begin(), header.event_ids.end());
    return merged;
  }

  void store(const std::string& series, const Held& held) {
    const Header& header = held.newest->header;
    const std::vector<std::string> ids = linking_ids(header.type, {held.event_ids.begin(), held.event_ids.end()});
    units.touch(series + ids.front(), header.sent_time) = held;
    for (const std::string& id : ids) unit_of_id.touch(series + id, header.sent_time) = series + ids.front();
  }
};

Tracker::Tracker(std::chrono::hours retention) : state_(std::make_unique<State>()) {
  constexpr std::chrono::hours longest = std::chrono::days{10'000 * 366};  // All of time, without overflow.
  state_->retention = std::clamp(retention, std::chrono::hours{0}, longest);
}

Tracker::Tracker(Tracker&& other) noexcept = default;
Tracker& Tracker::operator=(Tracker&& other) noexcept = default;
Tracker::~Tracker() = default;

Update Tracker::add(Telegram telegram, Time now) {
  state_->forget(now);
  Update update;
  if (!is_trackable(telegram)) return update;
  update.outcome = Outcome::stale;
  if (telegram.header.sent_time < state_->horizon) return update;

  const auto incoming = std::make_shared<const Telegram>(std::move(telegram));
  const Header& header = incoming->header;
  const std::string series = tracker::series_of(header);
  Held held = state_->take_units(series, header);
  update.outcome = outcome_of(header, held);
  // Two different telegrams can tie, and either may hold a warning, so the one that is not kept is heard too.
  const bool is_heard = !held.newest || std::is_gteq(tracker::compare_recency(header, held.newest->header));
  const bool reopens = held.newest && held.newest->header.is_cancellation() && !header.is_cancellation();
  if (!held.newest || supersedes(header, held.newest->header)) held.newest = incoming;
  state_->store(series, held);

  update.unit = to_unit(held, now);
  if (is_heard && update.outcome != Outcome::duplicate) {
    (header.is_real() ? update.alerts : update.drill_alerts) =
        state_->alerts.raise(*incoming, update.unit->event_ids, reopens);
  }
  return update;
}

std::vector<Unit> Tracker::units(Time now) const {
  std::vector<Unit> all;
  for (const auto& [key, entry] : state_->units.entries()) all.push_back(to_unit(entry.value, now));
  std::ranges::stable_sort(all, {}, &Unit::event_ids);
  return all;
}

std::vector<Unit> Tracker::earthquake(std::string_view event_id, Time now, Status status) const {
  std::vector<Unit> found;
  for (const auto& [key, entry] : state_->units.entries()) {
    const Header& header = entry.value.newest->header;
    const Family family = type_info(header.type).family;
    // Advisories and notices have ids of the same form that name no earthquake.
    const bool names_earthquake = family != Family::advisory && family != Family::notice && family != Family::none;
    if (names_earthquake && header.status == status && entry.value.event_ids.contains(std::string(event_id)))
      found.push_back(to_unit(entry.value, now));
  }
  return found;
}

std::size_t Tracker::size() const { return state_->units.entries().size(); }

}  // namespace denbun
