// The telegrams that a source has listed: which are fetched, and which to fetch next.

#pragma once

#include <deque>
#include <functional>
#include <set>

#include "follow/net/exchange.hpp"
#include "follow/sources/outbox.hpp"

namespace denbun::follow {

class Backlog {
 public:
  static constexpr std::size_t most_remembered = 20'000;  // Months of JMA's feed.

  struct Pending {
    Entry entry;
    int failures = 0;
    Clock::time_point due = {};
    Clock::time_point first_failure = {};
    std::optional<std::uint64_t> damaged_hash = {};  ///< Of the last reply that was damaged.

    /// A warning that has failed goes before routine reports for its first few retries only.
    [[nodiscard]] bool has_failed_often() const { return failures > 3; }
  };

  /// A fetch that fails is tried again after at most `longest_wait`.
  Backlog(Outbox& outbox, Duration longest_wait) : outbox_(outbox), longest_wait_(longest_wait) {}

  void recall(const std::vector<Entry>& stored);
  [[nodiscard]] bool knows(const std::string& id) const {
    return done_.contains(id) || pending_.contains(id);
  }
  [[nodiscard]] bool is_empty() const { return done_.empty() && pending_.empty(); }

  /// Takes the entries that it does not know, and has them stored with the marks.
  void remember(Progress progress);

  /// Says that the source has not been heard since `last_heard`. If that is long ago, what was
  /// issued in between is fetched newest first, so that a warning which is over by now is never
  /// raised.
  void note_absence(Time last_heard, Time now);

  /// The one to fetch now, of those that `may_fetch`: the most urgent, and of those the untried
  /// before retries.
  [[nodiscard]] const Pending* next(Clock::time_point now,
                                    const std::function<bool(const Pending&)>& may_fetch) const;

  /// Delivers what `body` gives, unless it throws an `Outage`. The entry stays pending until its
  /// telegram is whole, or the same damaged bytes have come twice in a row.
  void finish(const Entry& entry, const std::function<std::string()>& body, Now now);

  /// Says whether the source's list can be read. While it cannot, a newer telegram may have
  /// overtaken any that is pending.
  void note_listing(bool has_failed) { is_blind_ = has_failed; }

  /// Gives it up, and says so.
  void abandon(Entry entry, const std::string& cause);

  [[nodiscard]] std::size_t untried() const;

  /// Whether one that could hold a warning has failed, and is still pending.
  [[nodiscard]] bool lacks_warning() const;

 private:
  void take_in(const Entry& entry);
  void deliver(Entry entry, std::string bytes);
  void postpone(const Entry& entry, const Outage& outage, Now now);
  [[nodiscard]] Time missed_until() const;

  Outbox& outbox_;
  Duration longest_wait_;
  std::map<std::string, Pending> pending_;
  std::set<std::string> done_;
  std::deque<std::string> done_order_;
  bool has_just_failed_ = false;
  bool is_blind_ = false;
};

/// Whether the source was away for so long that JMA's short feed may no longer list what it missed.
bool is_long_absence(Time last_heard, Time now);

}  // namespace denbun::follow
