// Runs jobs on threads, and their endings in order.
#include "cli/ordered_pool.hpp"

#include <utility>

namespace denbun::cli {
namespace {

constexpr std::size_t most_jobs = 256;
constexpr std::size_t most_bytes = std::size_t{16} << 20U;

}  // namespace

OrderedPool::~OrderedPool() { close(); }

void OrderedPool::finish() {
  close();
  if (failure_) std::rethrow_exception(failure_);
}

void OrderedPool::guarded(const std::function<void()>& action) {
  try {
    action();
  } catch (...) {
    const std::lock_guard lock(mutex_);
    if (!failure_) failure_ = std::current_exception();
  }
}

void OrderedPool::close() {
  {
    const std::lock_guard lock(mutex_);
    is_closing_ = true;
  }
  has_work_.notify_all();
  for (std::thread& worker : workers_) worker.join();
  workers_.clear();
}

void OrderedPool::submit(Job job, std::size_t weight) {
  const bool runs_here = threads_ <= 1 || is_first_;
  is_first_ = false;
  if (runs_here) {
    return guarded([&] {
      const Ending ending = job();
      ending();
    });
  }
  std::unique_lock lock(mutex_);
  // Once full it waits for half, so that the reading thread wakes seldom.
  if (weights_.size() >= most_jobs || weight_ >= most_bytes)
    has_room_.wait(lock, [&] { return has_room(); });
  waiting_.push_back({ended_ + weights_.size(), std::move(job)});
  weights_.push_back(weight);
  weight_ += weight;
  if (workers_.size() < std::min<std::size_t>(threads_, weights_.size()))
    workers_.emplace_back([this] { work(); });
  lock.unlock();
  has_work_.notify_one();
}

bool OrderedPool::has_room() const {
  return weights_.size() <= most_jobs / 2 && weight_ <= most_bytes / 2;
}

void OrderedPool::work() {
  std::unique_lock lock(mutex_);
  while (true) {
    has_work_.wait(lock, [&] { return is_closing_ || !waiting_.empty(); });
    if (waiting_.empty()) return;
    Task task = std::move(waiting_.front());
    waiting_.pop_front();
    lock.unlock();
    Ending ending = [] {};
    guarded([&] { ending = task.job(); });
    task.job = nullptr;  // Frees its telegram outside the lock.
    lock.lock();
    done_.emplace(task.ticket, std::move(ending));

    run_due_endings(lock);
  }
}

/// Only the thread that takes the next ending can go on to those after it.
void OrderedPool::run_due_endings(std::unique_lock<std::mutex>& lock) {
  while (done_.contains(ended_)) {
    Ending ending = std::move(done_.at(ended_));
    done_.erase(ended_);
    lock.unlock();
    guarded(ending);
    ending = nullptr;  // Frees its output outside the lock.
    lock.lock();
    ++ended_;
    weight_ -= weights_.front();
    weights_.pop_front();
    if (has_room()) has_room_.notify_one();
  }
}

}  // namespace denbun::cli
