// Follows JMA's Atom feed: decides what to ask for and when, and what each reply means. It does no
// I/O.
//
// The short feed lists the last minutes or hours, and is polled. The long feed lists about a week,
// may be an hour old, and is read on a first run and after an absence. A hole is a span that
// neither has been seen to cover.

#pragma once

#include "follow/settings.hpp"
#include "follow/sources/atom.hpp"
#include "follow/sources/backlog.hpp"
#include "follow/sources/rest.hpp"

namespace denbun::follow {

class JmaFeed {
 public:
  JmaFeed(const JmaSettings& settings, Reports& reports, Now start);

  /// What the store knows. Until this is called, only what is issued after `start` is fetched.
  void recall(const Progress& stored, Origin origin, Now now);

  /// The request that is due, if any. Give its answer to `take` before asking again.
  std::optional<Request> next_request(Now now);
  void take(Answer answer, Now now);

 private:
  enum class Asked { short_feed, long_feed, file };

  /// One feed file, which is sent only when it has changed.
  struct Feed {
    Url url;
    std::vector<std::string> conditions = {};
    Clock::time_point due = {};
    int failures = 0;
    std::chrono::seconds age = {};  ///< For how long a cache says that it has held the last reply.

    /// Empty if it is unchanged. Throws `Outage`.
    std::optional<Listing> read(Answer& answer, Time now);
  };

  Request poll(Now now);
  std::optional<Request> ask_for_file(Now now);
  [[nodiscard]] bool is_long_feed_due(Now now) const;
  void take_poll(Answer& answer, Now now);
  [[nodiscard]] std::string staleness(Now now) const;
  [[nodiscard]] bool joins_last_feed(const Listing& listing, Time known_until) const;
  void take_short(Listing listing, Now now);
  void take_long_answer(Answer& answer, Now now);
  void take_long(Listing listing);
  void tell_health(Now now);

  const JmaSettings& settings_;
  Outbox outbox_;
  Backlog backlog_;
  Rest rest_;
  Time start_;
  std::optional<Origin> origin_;
  Feed short_;
  Feed long_;
  Asked asked_ = Asked::short_feed;
  Entry asked_file_;
  Clock::time_point files_until_ = {};  // A poll that is due waits for files this long.
  std::optional<Time> feed_time_;       // The newest time in the short feed.
  std::string outage_;
  bool has_polled_ = false;  // With success, since the store was recalled.
  bool has_told_hole_ = false;
  bool was_current_ = false;
};

}  // namespace denbun::follow
