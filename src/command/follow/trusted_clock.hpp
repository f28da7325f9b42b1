// The wall clock, as far as it is believed. A jump ahead would end every warning that has an end,
// so it is believed only once it has lasted, or a telegram agrees with it.

#pragma once

#include <optional>

#include "follow/now.hpp"

namespace denbun::follow {

class TrustedClock {
 public:
  explicit TrustedClock(Now start) : believed_(start) {}

  /// `issued` is the time of a telegram that has just come.
  Time read(Now now, std::optional<Time> issued = std::nullopt) {
    constexpr std::chrono::minutes least_jump{1};
    // After a suspend the jump is true, so the wait is short.
    constexpr std::chrono::seconds proof{10};
    const Time expected =
        believed_.wall + std::chrono::floor<Duration>(now.steady - believed_.steady);
    const bool has_jumped = now.wall > expected + least_jump;
    if (has_jumped && !jumped_at_) jumped_at_ = now.steady;
    const bool is_confirmed =
        issued && std::chrono::abs(*issued - now.wall) < std::chrono::abs(*issued - expected);
    if (has_jumped && !is_confirmed && now.steady < *jumped_at_ + proof) return expected;
    believed_ = now;
    jumped_at_.reset();
    return now.wall;
  }

 private:
  Now believed_;
  std::optional<Clock::time_point> jumped_at_;
};

}  // namespace denbun::follow
