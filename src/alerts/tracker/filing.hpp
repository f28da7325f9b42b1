// Puts the telegrams of a series in order.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include <denbun/telegram.hpp>

#include "series/stamp.hpp"
#include "tracker/retained.hpp"

namespace denbun::tracker {

/// A telegram as the tracker has filed it.
struct Filed {
  const Telegram& telegram;
  std::vector<std::string> event_ids;
  Stamp stamp;
  /// What its age counts from: when it was sent or, if that is far ahead, when it came.
  Time time;
  Time now;
  std::shared_ptr<const Telegram> shared = {};  ///< The same telegram, for whoever keeps it.

  [[nodiscard]] const Header& header() const { return telegram.header; }
  [[nodiscard]] std::string event_id() const { return event_ids.empty() ? "" : event_ids[0]; }
  [[nodiscard]] bool is_ahead() const { return time != header().sent_time; }
  [[nodiscard]] Time report_time() const { return is_ahead() ? time : header().report_time; }

  /// Whether what it says of `kind` in so many words may lower a warning. Broken markup or a failed
  /// checksum may have put words in the wrong place.
  [[nodiscard]] bool may_lower(const CodeName& kind) const;

  /// A borrowed time is early by up to a minute, and must not put a warning behind the report
  /// before it.
  [[nodiscard]] Stamp cautious_stamp() const;

  /// The same telegram, but a correction stands where its report did. It repeats the levels of that
  /// time, however late it is.
  [[nodiscard]] Filed as_reported() const;
};

/// Gives each telegram its stamp. One dated far ahead goes just after what its event already has,
/// so that it counts and yet makes no later arrival stale.
class Filing {
 public:
  Filed file(const Telegram& telegram, std::vector<std::string> event_ids, Time now);
  void forget_before(Time horizon) { events_.forget_before(horizon); }

 private:
  struct Event {
    std::optional<Time> newest;   // Of its stamps.
    std::optional<Time> shifted;  // The own time of the last telegram that was moved,
    Time::duration shift{};       // and by how much.
    bool was_ahead = false;
    bool is_all_ahead = true;
  };

  Retained<Event> events_;
};

}  // namespace denbun::tracker
