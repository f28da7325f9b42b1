// Waits for a file descriptor, and writes to one.

#pragma once

#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <string>
#include <string_view>
#include <system_error>

namespace denbun {

/// A time-out for `poll`. It is 0 once the deadline has passed.
inline int milliseconds_until(std::chrono::steady_clock::time_point deadline) {
  const auto left =
      std::chrono::ceil<std::chrono::milliseconds>(deadline - std::chrono::steady_clock::now());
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

/// Returns the errno of a failure, or 0.
inline int write_all(int descriptor, std::string_view text) {
  while (!text.empty()) {
    const ssize_t written = ::write(descriptor, text.data(), text.size());
    if (written >= 0) {
      text.remove_prefix(static_cast<std::size_t>(written));
    } else if (errno == EAGAIN) {
      pollfd writable{descriptor, POLLOUT, 0};
      ::poll(&writable, 1, -1);
    } else if (errno != EINTR) {
      return errno;
    }
  }
  return 0;
}

/// What to tell the user when `write_all` has failed on stdout.
inline std::string output_failure(int error) {
  return "cannot write the output: " + std::generic_category().message(error);
}

}  // namespace denbun
