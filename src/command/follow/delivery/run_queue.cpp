// The order of the runs of the user's command.

#include "follow/delivery/run_queue.hpp"

namespace denbun::follow {
namespace {

using namespace std::chrono_literals;

constexpr std::size_t most_running = 64;
// So runs that hang on routine reports leave room for an alert.
constexpr std::size_t most_for_routine = 48;
constexpr std::size_t most_for_retries = 32;
constexpr std::size_t most_waiting = 10'000;
// Of one run before the next, so that a quick command sees the changes in order.
constexpr auto head_start = 200ms;
constexpr auto longest_delay = 1s;  // That keeping the order may cost a change.

}  // namespace

void RunQueue::add(Job job, Clock::time_point now) {
  job.due = now;
  waiting_.push_back(std::move(job));
  keep_within_bound(waiting_);
}

void RunQueue::keep_within_bound(std::list<Job>& jobs) {
  if (jobs.size() <= most_waiting) return;
  const auto routine = std::ranges::find_if(jobs, &Job::is_routine);
  jobs.erase(routine != jobs.end() ? routine : jobs.begin());
  ++dropped_;
}

/// Alerts keep their order among themselves, or an all-clear could follow the warning that came
/// after it.
std::list<RunQueue::Job>::iterator RunQueue::next_untried(Clock::time_point now) {
  if (waiting_.empty() || running_ >= most_running) return waiting_.end();
  const auto alert = std::ranges::find(waiting_, false, &Job::is_routine);
  const bool is_crowded = running_ >= most_for_routine;
  const bool is_alert_overdue = alert != waiting_.end() && now >= alert->due + longest_delay;
  if (is_crowded || is_alert_overdue) return alert;
  const bool follows_closely = !leader_.empty() && now < leader_started_ + head_start;
  const bool may_wait = now < waiting_.front().due + longest_delay;
  return follows_closely && may_wait ? waiting_.end() : waiting_.begin();
}

std::optional<RunQueue::Job> RunQueue::next(Clock::time_point now) {
  std::list<Job>* jobs = &waiting_;
  auto chosen = next_untried(now);
  if (chosen != waiting_.end()) {
    leader_ = chosen->id;
    leader_started_ = now;
  } else {
    jobs = &retries_;
    const auto is_due = [&](const Job& job) { return job.due <= now; };
    chosen = std::ranges::find_if(retries_,
                                  [&](const Job& job) { return is_due(job) && !job.is_routine; });
    if (chosen == retries_.end()) chosen = std::ranges::find_if(retries_, is_due);
    if (chosen == retries_.end() || running_ >= most_for_retries) return std::nullopt;
  }
  Job job = std::move(*chosen);
  jobs->erase(chosen);
  ++running_;
  return job;
}

bool RunQueue::finish(Job job, bool has_succeeded, Clock::time_point now) {
  --running_;
  if (job.id == leader_) leader_.clear();
  failures_in_a_row_ = has_succeeded ? 0 : failures_in_a_row_ + 1;
  if (has_succeeded) return false;
  ++job.failures;
  if (job.failures == most_attempts) {
    has_given_up_ = true;
    return false;
  }
  job.due = now + back_off(job.failures, 1s, 5min);
  retries_.push_back(std::move(job));
  keep_within_bound(retries_);
  return true;
}

}  // namespace denbun::follow
