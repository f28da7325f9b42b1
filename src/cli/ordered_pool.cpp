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
  if (threads_ <= 1 || std::exchange(is_first_, false)) return guarded([&] { job()(); });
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
    guarded([&] { ending = std::exchange(task.job, nullptr)(); });
    lock.lock();
    done_.emplace(task.ticket, std::move(ending));

    // Only the thread that takes the next ending can go on to those after it.
    while (auto next = done_.extract(ended_)) {
      lock.unlock();
      guarded(std::exchange(next.mapped(), nullptr));
      lock.lock();
      ++ended_;
      weight_ -= weights_.front();
      weights_.pop_front();
      if (has_room()) has_room_.notify_one();
    }
  }
}

}  // namespace denbun::cli
