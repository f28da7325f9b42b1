// The clock of a replay, which follows the telegrams and not the system.
#pragma once

#include <algorithm>
#include <optional>

#include <denbun/header.hpp>

#include "support/system_time.hpp"

namespace denbun {

/// The time by the newest telegram, or the system's before the first. Drills and tests have a clock
/// of their own.
class ReplayClock {
 public:
  [[nodiscard]] Time now(bool is_real) const {
    const std::optional<Time>& own = is_real ? newest_real_ : newest_drill_;
    const std::optional<Time>& other = is_real ? newest_drill_ : newest_real_;
    if (own) return *own;
    return other.value_or(system_time());
  }

  /// An archive may jump forward by years. A telegram that is dated in the future does not move the
  /// clock, since that would expire every warning, unless the clock is in the future already.
  void move(const Header& header) {
    std::optional<Time>& clock = header.is_real() ? newest_real_ : newest_drill_;
    const Time sent = header.sent_time;
    const Time future = system_time() + std::chrono::days{1};
    const bool is_leap = clock && std::chrono::abs(sent - *clock) > std::chrono::years{1};
    const bool is_in_future = clock && *clock > future;
    const bool returns_from_future = is_in_future && is_leap && sent < *clock;
    if (!clock || returns_from_future) {
      clock = sent;
    } else if (sent <= future || (is_in_future && !is_leap)) {
      clock = std::max(*clock, sent);
    }
  }

 private:
  std::optional<Time> newest_real_;
  std::optional<Time> newest_drill_;
};

}  // namespace denbun
