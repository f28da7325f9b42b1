// A tracker with a clock of its own, for the command and the C API, where a time need not be given.

#pragma once

#include <denbun/tracker.hpp>
#include <optional>
#include <string>
#include <string_view>

namespace denbun::tracker {

/// Reads a time that a user gives: ISO 8601 with a zone, or `system`. Empty for anything else.
std::optional<Time> read_now(std::string_view written);
/// Why `read_now` refused it.
std::string refusal_of_now(std::string_view written);

class ReplayTracker {
 public:
  explicit ReplayTracker(std::chrono::hours retention) : tracker_(retention) {}

  /// Moves the clock to the telegram, and adds it at `now`.
  Update add(Telegram telegram, std::optional<Time> given);

  /// Moves the clock on to `time`, and gives what has run out.
  Update tick(Time time);

  /// The time that is given, or else the newest telegram's, or before the first telegram the
  /// system's. Drills and tests have a clock of their own.
  [[nodiscard]] Time now(Status status, std::optional<Time> given) const;

  [[nodiscard]] const Tracker& tracker() const { return tracker_; }

 private:
  void move_clock(const Header& header);

  Tracker tracker_;
  std::optional<Time> newest_real_;
  std::optional<Time> newest_drill_;
};

}  // namespace denbun::tracker
