// Decides in which order listed telegrams are fetched, and when a failed one is tried again.

#include "follow/sources/backlog.hpp"

#include <tuple>
#include <utility>

#include "follow/sources/urgency.hpp"
#include "input/gzip.hpp"

namespace denbun::follow {
namespace {

using namespace std::chrono_literals;

constexpr auto short_absence = 10min;  // The least that JMA's short feed covers.
const char* const missed_mark = "missed until";

/// What sorts first is fetched first. Entries from before `missed_until`, and all in a flood, go
/// newest first; the others go in the order of issue.
auto fetch_order(const Backlog::Pending& pending, Time missed_until, bool is_flood) {
  const Entry& entry = pending.entry;
  const bool is_routine = !could_hold_warning(entry.type);
  const bool has_failed = pending.failures > 0;
  const bool is_past = entry.is_history || entry.time < missed_until;
  const Time::duration since_1970 = entry.time.time_since_epoch();
  const Time::duration by_time = is_past || is_flood ? -since_1970 : since_1970;
  // Of those that have failed, the longest due comes first, or one that stalls would take every
  // turn.
  return std::tuple(is_routine, entry.is_history, urgency_of(entry.type), has_failed, pending.due,
                    is_past, by_time);
}

bool is_untried_news(const Backlog::Pending& pending) {
  return pending.failures == 0 && !pending.entry.is_history;
}

}  // namespace

bool is_long_absence(Time last_heard, Time now) {
  return std::chrono::abs(now - last_heard) > short_absence;
}

void Backlog::recall(const std::vector<Entry>& stored) {
  for (const Entry& entry : stored) {
    if (entry.is_done || !knows(entry.id)) take_in(entry);
  }
}

void Backlog::take_in(const Entry& entry) {
  if (!entry.is_done) {
    pending_.try_emplace(entry.id, Pending{entry});
    return;
  }
  pending_.erase(entry.id);
  const bool is_new = done_.insert(entry.id).second;
  if (is_new) done_order_.push_back(entry.id);
  if (done_order_.size() <= most_remembered) return;
  done_.erase(done_order_.front());
  done_order_.pop_front();
}

void Backlog::remember(Progress progress) {
  std::vector<Entry> taken;
  std::optional<Time> newest_left_out;
  for (Entry& entry : progress.entries) {
    if (knows(entry.id)) continue;
    if (!entry.is_done && pending_.size() >= most_remembered) {
      newest_left_out = std::max(newest_left_out, std::optional(entry.time));
      continue;
    }
    take_in(entry);
    taken.push_back(std::move(entry));
  }
  if (newest_left_out)
    outbox_.tell_loss("listed telegrams are left out: too many are pending", *newest_left_out);
  outbox_.remember({std::move(taken), std::move(progress.marks)});
}

void Backlog::note_absence(Time last_heard, Time now) {
  // After a jump of the clock, the mark may lie in the future.
  if (is_long_absence(last_heard, now) || missed_until() > now)
    outbox_.set_mark(missed_mark, to_utc_string(now - short_absence));
}

Time Backlog::missed_until() const { return outbox_.time_mark(missed_mark).value_or(Time{}); }

const Backlog::Pending* Backlog::next(Clock::time_point now,
                                      const std::function<bool(const Pending&)>& may_fetch) const {
  if (pending_.empty()) return nullptr;
  constexpr std::size_t most_in_order = 40;  // A longer backlog must not keep the newest waiting.
  const auto is_news = [](const auto& each) { return is_untried_news(each.second); };
  const bool is_flood =
      static_cast<std::size_t>(std::ranges::count_if(pending_, is_news)) > most_in_order;
  const Time missed = missed_until();
  const auto comes_before = [&](const Pending& one, const Pending* other) {
    if (other == nullptr) return true;
    return fetch_order(one, missed, is_flood) < fetch_order(*other, missed, is_flood);
  };

  // One that fails again and again must not take every turn. It gives way to news, and leaves
  // every second turn to history.
  const auto may_pass_failures = [&](const Pending& pending) {
    return has_just_failed_ ? pending.failures == 0 : is_untried_news(pending);
  };

  const Pending* first = nullptr;
  const Pending* first_untried = nullptr;
  for (const auto& [id, pending] : pending_) {
    if (pending.due > now || !may_fetch(pending)) continue;
    if (comes_before(pending, first)) first = &pending;
    if (may_pass_failures(pending) && comes_before(pending, first_untried))
      first_untried = &pending;
  }
  const bool gives_way = first != nullptr && first->has_failed_often() && first_untried != nullptr;
  return gives_way ? first_untried : first;
}

void Backlog::finish(const Entry& entry, const std::function<std::string()>& body, Now now) {
  if (!pending_.contains(entry.id)) return;  // A socket has brought it meanwhile.
  try {
    std::string bytes = body();
    if (!input::is_gzip(bytes) && !looks_like_telegram(bytes))
      throw Outage("the reply is no telegram");
    deliver(entry, std::move(bytes));
    if (pending_.contains(entry.id)) throw Outage("the telegram is damaged");
    has_just_failed_ = false;
  } catch (const Outage& outage) {
    has_just_failed_ = true;
    postpone(entry, outage, now);
  }
}

/// What can be read of a damaged copy alerts at once.
void Backlog::deliver(Entry entry, std::string bytes) {
  const std::uint64_t hash = text::hash(bytes);
  const std::optional<std::uint64_t> damaged_before =
      std::exchange(pending_.at(entry.id).damaged_hash, hash);
  entry.is_done = damaged_before == hash;
  Report& report = outbox_.deliver(entry, {std::move(bytes)});
  if (report.entry.is_done) take_in(report.entry);
  report.follows_damage = damaged_before.has_value();
  report.was_missed = entry.time < missed_until();
  const auto is_newer = [&](const auto& each) {
    const Entry& other = each.second.entry;
    const bool is_same_type = !entry.type.empty() && other.type == entry.type;
    return (is_same_type || other.type == "VTSE41") && other.time > entry.time;
  };
  report.may_be_overtaken = is_blind_ || std::ranges::any_of(pending_, is_newer);
}

void Backlog::abandon(Entry entry, const std::string& cause) {
  const std::string message = entry.url + " is not fetched: " + cause;
  if (could_hold_warning(entry.type)) {
    outbox_.tell_loss(message, entry.time);
  } else {
    outbox_.tell_gap(message);
  }
  entry.is_done = true;
  take_in(entry);
  outbox_.remember({{std::move(entry)}, {}});
}

void Backlog::postpone(const Entry& entry, const Outage& outage, Now now) {
  constexpr auto longest_pending = std::chrono::days{7};
  Pending& pending = pending_.at(entry.id);
  if (pending.failures == 0) pending.first_failure = now.steady;
  if (now.steady > pending.first_failure + longest_pending) return abandon(entry, outage.what());
  const auto is_told = [](const auto& each) { return each.second.failures > 1; };
  const bool is_gap_open = std::ranges::any_of(pending_, is_told);
  ++pending.failures;
  pending.due = now.steady + std::max(outage.wait, back_off(pending.failures, 2s, longest_wait_));

  // A file may be listed a moment before it is there, so only its second failure is announced. For
  // routine reports, one gap stands for all.
  const std::string message = entry.url + " is still pending: " + outage.what();
  const bool is_worth_gap = could_hold_warning(entry.type) || (!entry.is_history && !is_gap_open);
  const bool is_time_to_tell = pending.failures == 2 || (pending.failures == 1 && outage.is_long());
  if (is_time_to_tell && is_worth_gap) {
    outbox_.tell_gap(message);
  } else if (pending.failures <= 2) {
    outbox_.warn(message);
  }
}

std::size_t Backlog::untried() const {
  const auto is_untried = [](const auto& each) { return each.second.failures == 0; };
  return static_cast<std::size_t>(std::ranges::count_if(pending_, is_untried));
}

bool Backlog::lacks_warning() const {
  const auto is_failed_warning = [](const auto& each) {
    return each.second.failures > 0 && could_hold_warning(each.second.entry.type);
  };
  return std::ranges::any_of(pending_, is_failed_warning);
}

}  // namespace denbun::follow
