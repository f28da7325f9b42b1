// Gives each telegram its place in time, even one whose date is wrong.
#include "tracker/filing.hpp"

#include <algorithm>

namespace denbun::tracker {

using namespace std::chrono_literals;

bool Filed::may_lower(const CodeName& kind) const {
  if (telegram.is_whole()) return true;
  const auto is_local = [](const Damage& damage) {
    return damage.id.starts_with("schema.") || damage.id == "xml.truncated";
  };
  const bool has_whole_kind = !kind.code.empty() && !kind.name.empty();
  const bool has_own_ids = event_ids == header().event_ids;  // They are borrowed if they were lost.
  return has_whole_kind && has_own_ids && std::ranges::all_of(telegram.damage, is_local);
}

Stamp Filed::cautious_stamp() const {
  Stamp cautious = stamp;
  if (header().is_sent_time_lost && !stamp.is_cancellation) cautious.time += 59s;
  return cautious;
}

Filed Filed::as_reported() const {
  Filed reported = *this;
  // A report's time is cut to the minute (manual I.(ii) 2).
  const Time end_of_minute = std::chrono::floor<std::chrono::minutes>(header().report_time) + 59s;
  if (stamp.is_correction && !is_ahead()) reported.stamp.time = std::min(stamp.time, end_of_minute);
  return reported;
}

Filed Filing::file(const Telegram& telegram, std::vector<std::string> event_ids, Time now) {
  constexpr auto tolerance = 2h;  // A clock that is an hour slow is within it.
  const Header& header = telegram.header;
  const Time sent = header.sent_time;
  const bool is_ahead = sent - tolerance > now;
  Filed filed{telegram, std::move(event_ids), stamp_of(telegram), is_ahead ? now : sent, now};

  Event& event = events_.touch(filed.event_id(), filed.time);
  // A telegram with a sound time must not go behind those that a wrong clock has dated.
  const bool was_clock_wrong = event.newest && *event.newest - std::chrono::years{1} > now;
  const bool is_behind_shifted = event.is_all_ahead && event.newest >= sent;
  if (is_ahead || was_clock_wrong || is_behind_shifted) {
    // Telegrams that are all off by the same keep their order.
    const Time::duration same = event.is_all_ahead ? Time::duration{std::chrono::years{1}} : 24h;
    const bool is_off_by_same = event.shifted && std::chrono::abs(sent - *event.shifted) <= same &&
                                is_ahead == event.was_ahead;
    const Time next_free = event.newest ? *event.newest + 1s : now - 24h;
    if (!is_off_by_same) event.shift = next_free - sent;
    event.shifted = sent;
    event.was_ahead = is_ahead;
    filed.stamp.time += event.shift;
  }
  event.is_all_ahead &= is_ahead;
  event.newest = std::max(event.newest, std::optional(filed.stamp.time));
  return filed;
}

}  // namespace denbun::tracker
