// The two clocks of `follow`. Its logic takes them as values, so that a test can move them.

#pragma once

#include <algorithm>
#include <chrono>

#include "support/system_time.hpp"

namespace denbun::follow {

using Clock = std::chrono::steady_clock;
using Duration = std::chrono::milliseconds;

struct Now {
  Time wall;                 ///< To compare with telegrams' times. It may jump.
  Clock::time_point steady;  ///< For every wait and time-out.

  static Now read() { return {system_time(), Clock::now()}; }
};

/// The wait after so many failures in a row. It doubles from `first` to `longest`.
inline Duration back_off(int failures, Duration first, Duration longest) {
  constexpr int most_doublings = 16;
  return std::min(first * (1 << std::clamp(failures - 1, 0, most_doublings)), longest);
}

}  // namespace denbun::follow
