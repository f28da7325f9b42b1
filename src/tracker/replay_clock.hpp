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
    return (is_real ? newest_real_ : newest_drill_)
        .value_or((is_real ? newest_drill_ : newest_real_).value_or(system_time()));
  }

  /// An archive may jump by years, but not into the future, unless all of it is composed there.
  void move(const Header& header) {
    std::optional<Time>& clock = header.is_real() ? newest_real_ : newest_drill_;
    const Time sent = header.sent_time;
    const Time future = system_time() + std::chrono::days{1};
    const bool is_leap = clock && std::chrono::abs(sent - *clock) > std::chrono::years{1};
    if (!clock || (is_leap && *clock > future && sent < *clock)) {
      clock = sent;
    } else if (sent <= future || (*clock > future && !is_leap)) {
      clock = std::max(*clock, sent);
    }
  }

 private:
  std::optional<Time> newest_real_;
  std::optional<Time> newest_drill_;
};

}  // namespace denbun
