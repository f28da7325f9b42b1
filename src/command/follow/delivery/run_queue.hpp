// Decides which change the user's command is run for next: in order while the command is quick,
// side by side when it is not, alerts first when runs are scarce, and again after a failure. It
// starts no process.

#pragma once

#include <list>
#include <optional>
#include <string>

#include "follow/now.hpp"

namespace denbun::follow {

class RunQueue {
 public:
  static constexpr int most_attempts = 10;

  struct Job {
    std::string id;
    std::string line;
    bool is_routine = false;
    Clock::time_point due = {};
    int failures = 0;
  };

  void add(Job job, Clock::time_point now);

  /// The job to start now, if any. Give it to `finish` when its run has ended.
  std::optional<Job> next(Clock::time_point now);

  /// Returns whether it will be run again.
  bool finish(Job job, bool has_succeeded, Clock::time_point now);

  [[nodiscard]] std::size_t untried() const { return waiting_.size(); }
  [[nodiscard]] std::size_t undelivered() const {
    return waiting_.size() + running_ + retries_.size();
  }

  /// Jobs that found no room to wait.
  [[nodiscard]] std::size_t dropped() const { return dropped_; }
  [[nodiscard]] bool has_given_up() const { return has_given_up_ || dropped_ > 0; }

  /// Whether the last runs have all failed.
  [[nodiscard]] bool is_failing() const { return failures_in_a_row_ > 1; }

 private:
  std::list<Job>::iterator next_untried(Clock::time_point now);
  void keep_within_bound(std::list<Job>& jobs);

  std::list<Job> waiting_;
  std::list<Job> retries_;
  std::size_t running_ = 0;
  std::string leader_;  // The id of the newest first run, while it lasts.
  Clock::time_point leader_started_;
  std::size_t dropped_ = 0;
  int failures_in_a_row_ = 0;
  bool has_given_up_ = false;
};

}  // namespace denbun::follow
