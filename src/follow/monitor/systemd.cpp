// The messages to systemd.

#include "follow/monitor/systemd.hpp"

#include <cmath>
#include <cstdlib>

#include "support/text.hpp"

namespace denbun::follow {
namespace {

std::string take_variable(const char* name) {
  const char* const found = std::getenv(name);
  std::string value = found == nullptr ? "" : found;
  ::unsetenv(name);
  return value;
}

}  // namespace

Systemd::Systemd() {
  const std::string socket = take_variable("NOTIFY_SOCKET");
  const std::string watched_process = take_variable("WATCHDOG_PID");
  const std::optional<double> microseconds = text::to_double(take_variable("WATCHDOG_USEC"));
  if (!socket.empty()) socket_.emplace(SOCK_DGRAM, socket);
  const bool is_watched = microseconds > 0 && (watched_process.empty() ||
                                               watched_process == std::to_string(::getpid()));
  constexpr double longest = 60e6;
  if (is_watched)
    between_feeds_ = std::chrono::microseconds(std::llround(std::min(*microseconds / 3, longest)));
}

void Systemd::tell(std::string_view message) const {
  if (socket_) socket_->send_datagram(message);
}

void Systemd::feed_watchdog(Clock::time_point now) {
  if (!between_feeds_ || now < next_feed_) return;
  next_feed_ = now + *between_feeds_;
  tell("WATCHDOG=1");
}

}  // namespace denbun::follow
