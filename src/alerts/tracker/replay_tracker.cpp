// Keeps the time of a replay by its telegrams.

#include "tracker/replay_tracker.hpp"

#include <algorithm>

#include "model/types.hpp"
#include "support/system_time.hpp"
#include "support/text.hpp"

namespace denbun::tracker {

std::optional<Time> read_now(std::string_view written) {
  if (written == "system") return system_time();
  return parse_time(written);
}

std::string refusal_of_now(std::string_view written) {
  return text::quoted(written) +
         " is not an ISO 8601 time with a zone, such as 2024-01-01T16:10:00+09:00";
}

Update ReplayTracker::add(Telegram telegram, std::optional<Time> given) {
  move_clock(telegram.header);
  const Time time = now(status_of(telegram.header), given);
  return tracker_.add(std::move(telegram), time);
}

Update ReplayTracker::tick(Time time) {
  if (newest_real_) newest_real_ = std::max(*newest_real_, time);
  return tracker_.tick(time);
}

Time ReplayTracker::now(Status status, std::optional<Time> given) const {
  if (given) return *given;
  const bool is_real = status == Status::normal;
  const std::optional<Time>& own = is_real ? newest_real_ : newest_drill_;
  const std::optional<Time>& other = is_real ? newest_drill_ : newest_real_;
  if (own) return *own;
  return other.value_or(system_time());
}

/// An archive may jump forward by years. A telegram that is dated in the future does not move the
/// clock, since that would expire every warning, unless the clock is in the future already.
void ReplayTracker::move_clock(const Header& header) {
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

}  // namespace denbun::tracker
