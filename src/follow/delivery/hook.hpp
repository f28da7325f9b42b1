#pragma once

#include <sys/types.h>

#include <condition_variable>
#include <functional>
#include <list>
#include <mutex>
#include <string>
#include <thread>

#include "follow/report.hpp"

namespace denbun::cli {

/// Runs `--exec` for each change: in order while the command is quick, side by side when it is not, and again after a
/// failure. The callbacks run on its own thread.
class Hook {
 public:
  using Callback = std::function<void(const std::string&)>;

  Hook(std::string command, Callback on_delivered, Callback on_failure);
  ~Hook() { finish(follow::Duration{0}); }

  /// Never waits.
  void deliver(std::string id, std::string line);

  /// Waits at most so long for what has not been tried yet or is running, then kills what is left. Returns whether all
  /// was delivered.
  bool finish(follow::Duration patience);

 private:
  struct Job {
    std::string id;
    std::string line;
    follow::Clock::time_point due;
    int failures = 0;
    pid_t process = 0;
    int input = -1;
    std::size_t written = 0;
    follow::Clock::time_point started = {};
  };

  void work();
  void start_next();
  void start(Job& job);
  void watch_running();
  void fail(std::list<Job>::iterator job, const std::string& cause);

  std::string command_;
  Callback on_delivered_;
  Callback on_failure_;
  std::mutex mutex_;
  std::condition_variable has_work_;
  std::list<Job> incoming_;
  follow::Clock::time_point deadline_ = follow::Clock::time_point::max();
  // The thread's own.
  std::list<Job> waiting_;
  std::list<Job> running_;
  std::list<Job> retries_;
  bool has_given_up_ = false;
  std::thread thread_;
};

}  // namespace denbun::cli
