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
  const bool is_for_this_process =
      watched_process.empty() || watched_process == std::to_string(::getpid());
  const bool is_watched = microseconds > 0 && is_for_this_process;
  if (!is_watched) return;
  constexpr double longest = 60e6;  // µs
  constexpr int feeds_per_timeout = 3;
  const double interval = std::min(*microseconds / feeds_per_timeout, longest);
  between_feeds_ = std::chrono::microseconds(std::llround(interval));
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
