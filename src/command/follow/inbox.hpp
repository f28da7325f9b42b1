// Carries the sources' reports to the follower's thread.
#pragma once

#include <atomic>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <optional>

#include "follow/report.hpp"

namespace denbun::follow {

/// The queue from the sources' threads to the follower's, and their signal to stop.
class Inbox {
 public:
  /// Waits while its source has several in the queue, so that a flood from one holds up no other.
  void put(Report report);

  /// Empties `reports`.
  void put_all(Reports& reports);

  std::optional<Report> take(Duration patience);

  /// What is in the queue can still be taken.
  void close();
  [[nodiscard]] bool is_closed() const { return is_closed_; }

  /// False, and at once, when it is closed.
  bool sleep_until(Clock::time_point end);

 private:
  std::mutex mutex_;
  std::condition_variable has_report_;
  std::condition_variable has_room_;
  std::condition_variable closing_;
  std::deque<Report> reports_;
  std::atomic<bool> is_closed_ = false;
};

}  // namespace denbun::follow
