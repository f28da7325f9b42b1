// Reads telegrams on several threads, and prints them in their order.
#pragma once

#include <condition_variable>
#include <cstddef>
#include <deque>
#include <exception>
#include <functional>
#include <map>
#include <mutex>
#include <thread>
#include <vector>

namespace denbun::cli {

/// Runs jobs side by side, and what they return one at a time, in the order of submission.
class OrderedPool {
 public:
  using Ending = std::function<void()>;
  using Job = std::function<Ending()>;

  /// With one thread, jobs run inside `submit`. So does the first, since it is often the only one.
  explicit OrderedPool(unsigned threads) : threads_(threads) {}
  OrderedPool(const OrderedPool&) = delete;
  OrderedPool& operator=(const OrderedPool&) = delete;

  /// Waits for every job.
  ~OrderedPool();

  /// Waits for every job, and then throws the first exception that a job or an ending did. The
  /// others have still run.
  void finish();

  /// Waits while much is unfinished, so that memory stays bounded. `weight` is the job's size in
  /// bytes.
  void submit(Job job, std::size_t weight);

 private:
  struct Task {
    std::size_t ticket = 0;
    Job job;
  };

  [[nodiscard]] bool has_room() const;
  void work();
  void run_due_endings(std::unique_lock<std::mutex>& lock);
  void close();
  void guarded(const std::function<void()>& action);

  unsigned threads_;
  std::mutex mutex_;
  std::condition_variable has_work_;
  std::condition_variable has_room_;
  std::deque<Task> waiting_;
  std::map<std::size_t, Ending> done_;
  std::deque<std::size_t> weights_;  // Of the jobs not yet ended, oldest first.
  std::size_t weight_ = 0;
  std::size_t ended_ = 0;
  bool is_first_ = true;
  bool is_closing_ = false;
  std::exception_ptr failure_;
  std::vector<std::thread> workers_;
};

}  // namespace denbun::cli
