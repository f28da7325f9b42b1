// Counts the bodies that were asked for in the last five minutes, as dmdata.jp's rate limit does.
// The store keeps the count, since the server's goes on across a restart.

#pragma once

#include <deque>

#include "follow/sources/outbox.hpp"
#include "support/text.hpp"

namespace denbun::follow::dmdata {

class BodyCount {
 public:
  explicit BodyCount(Outbox& outbox) : outbox_(outbox) {}

  /// Call it only once the outbox has the store's marks.
  std::size_t count(Now now) {
    if (!has_recalled_) recall(now);
    std::erase_if(asked_, [&](const Now& asked) { return now.steady > asked.steady + window; });
    return asked_.size();
  }

  void add(Now now) {
    asked_.push_back(now);
    std::string times;
    for (const Now& asked : asked_) times += to_utc_string(asked.wall) + ' ';
    outbox_.set_mark(mark, times);
  }

 private:
  static constexpr std::chrono::seconds window{301};
  static constexpr const char* mark = "bodies asked";

  void recall(Now now) {
    has_recalled_ = true;
    const std::string times = outbox_.mark(mark);
    for (const std::string_view written : text::words(times)) {
      const Time time = std::min(parse_time(written).value_or(Time{}), now.wall);
      if (now.wall - time <= window) asked_.push_back({time, now.steady - (now.wall - time)});
    }
  }

  Outbox& outbox_;
  std::deque<Now> asked_;
  bool has_recalled_ = false;
};

}  // namespace denbun::follow::dmdata
