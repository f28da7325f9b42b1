// Runs `--exec` for each change, on a thread of its own. Thread-safe.

#pragma once

#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

#include "follow/delivery/child.hpp"
#include "follow/delivery/run_queue.hpp"

namespace denbun::follow {

class Hook {
 public:
  using Callback = std::function<void(const std::string&)>;

  struct State {
    std::size_t waiting = 0;
    std::size_t dropped = 0;
    std::string failure;  ///< Why the last runs have all failed; empty if they have not.
  };

  /// The callbacks run on its own thread, with the change's id and with a message.
  Hook(std::string command, Callback on_delivered, Callback on_failure);
  ~Hook() {
    finish([] { return false; });
  }

  /// Never waits. `before` runs on its thread, before the job joins the queue.
  void deliver(RunQueue::Job job, std::function<void()> before);

  [[nodiscard]] State state() const;

  /// While `may_wait`, waits for what has not been tried yet or is running. It then kills what is
  /// left, and returns whether all was delivered.
  bool finish(const std::function<bool()>& may_wait);

 private:
  struct Run {
    Run(const std::string& command, RunQueue::Job own)
        : job(std::move(own)), child(command, job.line) {}
    RunQueue::Job job;
    Child child;
  };

  void work();
  void watch_runs();

  std::string command_;
  Callback on_delivered_;
  Callback on_failure_;
  mutable std::mutex mutex_;
  std::condition_variable has_changed_;
  std::vector<std::pair<RunQueue::Job, std::function<void()>>> incoming_;
  State state_;
  bool is_busy_ = false;
  bool is_closed_ = false;
  // The thread's own.
  RunQueue queue_;
  std::list<Run> runs_;
  std::string last_failure_;
  std::thread thread_;
};

}  // namespace denbun::follow
