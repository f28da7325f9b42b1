// Decides which change the user's command is run for next: in order while the command is quick,
// side by side when it is not, alerts first when runs are scarce, and again after a failure. It
// notices when that delivers a change after a newer one. It starts no process.

#pragma once

#include <list>
#include <map>
#include <optional>
#include <string>

#include "follow/now.hpp"
#include "follow/overtaking.hpp"

namespace denbun::follow {

class RunQueue {
 public:
  static constexpr int most_attempts = 10;

  struct Job {
    std::string id;
    std::string json;
    bool is_routine = false;
    bool is_of_earlier_run = false;
    Clock::time_point due = {};
    int failures = 0;
    std::uint64_t number = 0;  ///< In the order of `add`.
    Subjects subjects = {};
  };

  explicit RunQueue(Language language = Language::japanese) : language_(language) {}

  void add(Job job, Clock::time_point now);

  /// The job to start now, if any. Give it to `finish` when its run has ended.
  std::optional<Job> next(Clock::time_point now);

  /// What the command is to get for a job that starts now: its JSON, marked where the run for a
  /// newer change has started before it. If that is empty, give the job to `skip` instead.
  [[nodiscard]] std::string json_for(const Job& job) const;
  void skip(const Job& job);

  /// Returns whether it will be run again.
  bool finish(Job job, bool has_succeeded, Clock::time_point now);

  /// Whether the command may have heard something old last, and so must hear what is in force. It
  /// says so once for each such time.
  bool take_debt();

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
  /// For each subject, the number of the newest job that has got so far.
  class Newest {
   public:
    void note(const Job& job);
    [[nodiscard]] Subjects overtaken_in(const Job& job) const;

   private:
    std::map<std::string, std::uint64_t> numbers_;
  };

  std::list<Job>::iterator next_untried(Clock::time_point now);
  void note_unheard(const Job& job);
  void keep_within_bound(std::list<Job>& jobs);

  Language language_;
  std::uint64_t added_ = 0;
  std::uint64_t newest_statement_ = 0;  // Of what is in force.
  Newest started_;
  Newest ended_;
  bool has_debt_ = false;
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
