// A time in which a server has asked for no requests. The store keeps it, since a restart does not
// make the server forget.

#pragma once

#include "follow/net/exchange.hpp"
#include "follow/sources/outbox.hpp"

namespace denbun::follow {

class Rest {
 public:
  /// `mark` names it in the store.
  Rest(Outbox& outbox, std::string mark) : outbox_(outbox), mark_(std::move(mark)) {}

  /// For as long as the outage asks, and at least for `least`.
  void begin(const Outage& outage, Duration least, Now now) {
    until_ = now.steady + std::max(outage.wait, least);
    if (outage.wait <= Duration::zero()) return;
    end_ = to_jst_string(now.wall + outage.wait);
    outbox_.set_mark(mark_, end_);
  }

  /// The same wait on the steady clock, if the mark is that of an earlier run.
  void recall(Now now) {
    if (outbox_.mark(mark_) == end_) return;
    end_ = outbox_.mark(mark_);
    const Duration left = parse_time(end_).value_or(now.wall) - now.wall;
    const bool is_clock_wrong = left > Outage::longest_wait;
    if (!is_clock_wrong) until_ = std::max(until_, now.steady + left);
  }

  [[nodiscard]] Duration left(Now now) const {
    return std::max(Duration::zero(), std::chrono::ceil<Duration>(until_ - now.steady));
  }
  [[nodiscard]] bool is_on(Now now) const { return now.steady < until_; }

  /// Why the source is down meanwhile.
  [[nodiscard]] std::string cause() const { return "the server asks us to wait until " + end_; }

 private:
  Outbox& outbox_;
  std::string mark_;
  std::string end_;
  Clock::time_point until_ = {};
};

}  // namespace denbun::follow
