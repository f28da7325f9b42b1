// The command's thread.

#include "follow/delivery/hook.hpp"

#include <utility>

namespace denbun::follow {

using namespace std::chrono_literals;

Hook::Hook(std::string command, Callback on_delivered, Callback on_failure)
    : command_(std::move(command)),
      on_delivered_(std::move(on_delivered)),
      on_failure_(std::move(on_failure)),
      thread_([this] { work(); }) {}

void Hook::deliver(RunQueue::Job job, std::function<void()> before) {
  {
    const std::lock_guard lock(mutex_);
    incoming_.emplace_back(std::move(job), std::move(before));
  }
  has_changed_.notify_all();
}

Hook::State Hook::state() const {
  const std::lock_guard lock(mutex_);
  State state = state_;
  state.waiting += incoming_.size();
  return state;
}

bool Hook::finish(const std::function<bool()>& may_wait) {
  std::unique_lock lock(mutex_);
  while ((is_busy_ || !incoming_.empty()) && may_wait()) has_changed_.wait_for(lock, 10ms);
  is_closed_ = true;
  lock.unlock();
  has_changed_.notify_all();
  if (thread_.joinable()) thread_.join();
  return incoming_.empty() && queue_.undelivered() == 0 && !queue_.has_given_up();
}

void Hook::work() {
  std::unique_lock lock(mutex_);
  while (!is_closed_) {
    if (incoming_.empty()) has_changed_.wait_for(lock, is_busy_ ? 2ms : 100ms);
    auto incoming = std::exchange(incoming_, {});
    is_busy_ = is_busy_ || !incoming.empty();
    lock.unlock();
    for (auto& [job, before] : incoming) {
      before();
      queue_.add(std::move(job), Clock::now());
    }
    if (std::optional<RunQueue::Job> job = queue_.next(Clock::now()))
      runs_.emplace_back(command_, std::move(*job));
    watch_runs();
    lock.lock();
    is_busy_ = !runs_.empty() || queue_.untried() > 0;
    state_ = {queue_.undelivered(), queue_.dropped(), queue_.is_failing() ? last_failure_ : ""};
  }
  runs_.clear();
}

void Hook::watch_runs() {
  auto run = runs_.begin();
  while (run != runs_.end()) {
    const std::optional<std::string> failure = run->child.watch();
    if (!failure) {
      ++run;
      continue;
    }
    const std::string id = run->job.id;
    const bool is_run_again = queue_.finish(std::move(run->job), failure->empty(), Clock::now());
    run = runs_.erase(run);
    if (failure->empty()) {
      on_delivered_(id);
      continue;
    }
    last_failure_ = "the command " + *failure;
    on_failure_(last_failure_ + " for change " + id +
                (is_run_again ? "; it will be run again" : "; it is left for the next start"));
  }
}

}  // namespace denbun::follow
