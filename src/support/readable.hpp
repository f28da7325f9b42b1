// Waits for a descriptor to have something to read.

#pragma once

#include <poll.h>

#include <algorithm>
#include <cerrno>
#include <chrono>

namespace denbun {

/// A time-out for `poll`. It is 0 once the deadline has passed.
inline int milliseconds_until(std::chrono::steady_clock::time_point deadline) {
  const auto left = std::chrono::ceil<std::chrono::milliseconds>(deadline - std::chrono::steady_clock::now());
  return static_cast<int>(std::max(left, std::chrono::milliseconds(0)).count());
}

/// False if `deadline` comes first. An error or the end of the input counts as something to read.
inline bool wait_until_readable(int descriptor, std::chrono::steady_clock::time_point deadline) {
  while (true) {
    pollfd input{descriptor, POLLIN, 0};
    const int ready = ::poll(&input, 1, milliseconds_until(deadline));
    if (ready >= 0 || errno != EINTR) return ready != 0;
  }
}

}  // namespace denbun
