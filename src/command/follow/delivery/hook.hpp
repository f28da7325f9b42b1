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
    std::string failure;    ///< Why the last runs have all failed; empty if they have not.
    bool is_busy = false;   ///< Something has not been tried yet, or is running.
    std::size_t debts = 0;  ///< How often the command has come to be owed what is in force.
  };

  /// The callbacks run on its own thread, with the change's id and with a message.
  Hook(std::string command, Language language, Callback on_delivered, Callback on_failure);
  ~Hook() { finish(); }

  /// Never waits. `before` runs on its thread, before the job joins the queue.
  void deliver(RunQueue::Job job, std::function<void()> before);

  [[nodiscard]] State state() const;

  /// Kills what still runs, and returns whether all was delivered.
  bool finish();

 private:
  struct Run {
    Run(const std::string& command, RunQueue::Job own, const std::string& json)
        : job(std::move(own)), child(command, json + '\n') {}
    RunQueue::Job job;
    Child child;
  };

  void work();
  void start_next();
  void watch_runs();

  std::string command_;
  Callback on_delivered_;
  Callback on_failure_;
  mutable std::mutex mutex_;
  std::condition_variable has_changed_;
  std::vector<std::pair<RunQueue::Job, std::function<void()>>> incoming_;
  State state_;
  bool is_closed_ = false;
  // The thread's own.
  RunQueue queue_;
  std::list<Run> runs_;
  std::string last_failure_;
  std::thread thread_;
};

}  // namespace denbun::follow
