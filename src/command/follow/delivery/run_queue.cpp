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

void RunQueue::Newest::note(const Job& job) {
  for (const std::string& subject : job.subjects)
    numbers_[subject] = std::max(numbers_[subject], job.number);
}

Subjects RunQueue::Newest::overtaken_in(const Job& job) const {
  Subjects overtaken;
  for (const std::string& subject : job.subjects) {
    const auto newest = numbers_.find(subject);
    if (newest != numbers_.end() && newest->second > job.number) overtaken.insert(subject);
  }
  return overtaken;
}

void RunQueue::add(Job job, Clock::time_point now) {
  ++added_;
  job.number = added_;
  job.due = now;
  if (!job.is_routine) job.subjects = subjects_of(job.json);
  if (is_statement(job.subjects) && !job.is_of_earlier_run) newest_statement_ = job.number;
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
  started_.note(job);
  return job;
}

std::string RunQueue::json_for(const Job& job) const {
  return as_overtaken(job.json, started_.overtaken_in(job), language_);
}

void RunQueue::skip(const Job& job) {
  --running_;
  if (job.id == leader_) leader_.clear();
  note_unheard(job);
}

/// A statement of what is in force makes up for it, unless a newer one is on its way. That fails
/// too while the command does, and so brings on the next, until one arrives.
void RunQueue::note_unheard(const Job& job) {
  if (bears_on_situation(job.subjects) && job.number >= newest_statement_) has_debt_ = true;
}

bool RunQueue::take_debt() {
  // One statement serves for all that an earlier run has left.
  if (!has_debt_ || std::ranges::any_of(waiting_, &Job::is_of_earlier_run)) return false;
  has_debt_ = false;
  return true;
}

bool RunQueue::finish(Job job, bool has_succeeded, Clock::time_point now) {
  --running_;
  if (job.id == leader_) leader_.clear();
  failures_in_a_row_ = has_succeeded ? 0 : failures_in_a_row_ + 1;
  if (has_succeeded) {
    // First runs start in order, so only the end of a slow one can be out of turn.
    const Newest& newer = job.failures > 0 ? started_ : ended_;
    const bool is_late = bears_on_situation(newer.overtaken_in(job));
    const bool is_old = job.is_of_earlier_run && bears_on_situation(job.subjects);
    if (is_late || is_old) has_debt_ = true;
    ended_.note(job);
    return false;
  }
  ++job.failures;
  if (job.failures == most_attempts) {
    has_given_up_ = true;
    note_unheard(job);
    return false;
  }
  job.due = now + back_off(job.failures, 1s, 5min);
  retries_.push_back(std::move(job));
  keep_within_bound(retries_);
  return true;
}

}  // namespace denbun::follow
