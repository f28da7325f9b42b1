// Tells systemd that the follower is ready, and feeds its watchdog. sd_notify(3) has the protocol:
// a datagram a message.

#pragma once

#include <optional>
#include <string>

#include "follow/monitor/local_socket.hpp"
#include "follow/now.hpp"

namespace denbun::follow {

/// It does nothing unless systemd has asked for it.
class Systemd {
 public:
  /// Takes systemd's variables out of the environment, so that the user's command does not inherit
  /// them. Call it before any thread starts.
  Systemd();

  void tell(std::string_view message) const;

  /// Call it from the loop that must keep turning.
  void feed_watchdog(Clock::time_point now);

 private:
  std::optional<LocalSocket> socket_;
  std::optional<std::chrono::microseconds> between_feeds_;
  Clock::time_point next_feed_;
};

}  // namespace denbun::follow
