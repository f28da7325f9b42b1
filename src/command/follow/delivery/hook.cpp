// The command's thread.

#include "follow/delivery/hook.hpp"

#include <utility>

namespace denbun::follow {

using namespace std::chrono_literals;

Hook::Hook(std::string command, Language language, Callback on_delivered, Callback on_failure)
    : command_(std::move(command)),
      on_delivered_(std::move(on_delivered)),
      on_failure_(std::move(on_failure)),
      queue_(language),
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
  state.is_busy |= !incoming_.empty();
  return state;
}

bool Hook::finish() {
  std::unique_lock lock(mutex_);
  is_closed_ = true;
  lock.unlock();
  has_changed_.notify_all();
  if (thread_.joinable()) thread_.join();
  return incoming_.empty() && queue_.undelivered() == 0 && !queue_.has_given_up();
}

void Hook::work() {
  std::unique_lock lock(mutex_);
  while (!is_closed_) {
    if (incoming_.empty()) has_changed_.wait_for(lock, state_.is_busy ? 2ms : 100ms);
    auto incoming = std::exchange(incoming_, {});
    state_.is_busy |= !incoming.empty();
    lock.unlock();
    for (auto& [job, before] : incoming) {
      before();
      queue_.add(std::move(job), Clock::now());
    }
    start_next();
    watch_runs();
    const bool has_debt = queue_.take_debt();
    lock.lock();
    state_ = {.waiting = queue_.undelivered(),
              .dropped = queue_.dropped(),
              .failure = queue_.is_failing() ? last_failure_ : "",
              .is_busy = !runs_.empty() || queue_.untried() > 0,
              .debts = state_.debts + (has_debt ? 1 : 0)};
  }
  runs_.clear();
}

void Hook::start_next() {
  std::optional<RunQueue::Job> job = queue_.next(Clock::now());
  if (!job) return;
  const std::string json = queue_.json_for(*job);
  if (json.empty()) {
    queue_.skip(*job);
    on_delivered_(job->id);
    return;
  }
  runs_.emplace_back(command_, std::move(*job), json);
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
