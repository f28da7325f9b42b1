#include "follow/delivery/hook.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <system_error>
#include <utility>

namespace denbun::cli {
namespace {

using namespace std::chrono_literals;
using follow::Clock;

constexpr std::size_t most_running = 64;
constexpr std::size_t most_waiting = 10'000;
constexpr int most_attempts = 10;
constexpr auto longest_run = 60s;
constexpr auto head_start = 200ms;  // Of one run before the next, so that a quick command sees the changes in order.
constexpr auto longest_delay = 1s;  // That this may cost a change.

/// In a process group of its own, with its stdout on stderr, clear of the follower's results. Returns an errno.
int spawn(std::string command, int input, pid_t& process) {
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_adddup2(&files, input, STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&files, STDERR_FILENO, STDOUT_FILENO);
#if defined(__GLIBC__) && __GLIBC_MINOR__ >= 34
  posix_spawn_file_actions_addclosefrom_np(&files, STDERR_FILENO + 1);  // libcurl's sockets would be inherited.
#endif
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t ignored;
  sigemptyset(&ignored);
  sigaddset(&ignored, SIGPIPE);
  sigaddset(&ignored, SIGXFSZ);
  posix_spawnattr_setsigdefault(&attributes, &ignored);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF);
  std::string shell = "/bin/sh";
  std::string flag = "-c";
  const std::array<char*, 4> arguments = {shell.data(), flag.data(), command.data(), nullptr};
  const int error = posix_spawn(&process, shell.c_str(), &files, &attributes, arguments.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&files);
  return error;
}

void close_input(int& input) {
  if (input >= 0) ::close(std::exchange(input, -1));
}

}  // namespace

Hook::Hook(std::string command, Callback on_delivered, Callback on_failure)
    : command_(std::move(command)),
      on_delivered_(std::move(on_delivered)),
      on_failure_(std::move(on_failure)),
      thread_([this] { work(); }) {}

void Hook::deliver(std::string id, std::string line) {
  const std::lock_guard lock(mutex_);
  incoming_.push_back({std::move(id), std::move(line), Clock::now()});
  has_work_.notify_one();
}

bool Hook::finish(follow::Duration patience) {
  {
    const std::lock_guard lock(mutex_);
    deadline_ = Clock::now() + patience;
  }
  has_work_.notify_one();
  if (thread_.joinable()) thread_.join();
  return !has_given_up_ && waiting_.empty() && running_.empty() && retries_.empty();
}

void Hook::work() {
  for (bool is_over = false; !is_over;) {
    {
      std::unique_lock lock(mutex_);
      const bool is_busy = !running_.empty() || !waiting_.empty();
      if (incoming_.empty()) has_work_.wait_for(lock, is_busy ? 2ms : 100ms);
      waiting_.splice(waiting_.end(), incoming_);
      is_over =
          Clock::now() > deadline_ || (deadline_ != Clock::time_point::max() && running_.empty() && waiting_.empty());
    }
    for (std::list<Job>* jobs : {&waiting_, &retries_}) {
      for (; jobs->size() > most_waiting; jobs->pop_front()) {
        has_given_up_ = true;
        on_failure_("change " + jobs->front().id + " is left for the next start: too many are waiting");
      }
    }
    if (!is_over) start_next();
    watch_running();
  }
  for (Job& job : running_) {
    close_input(job.input);
    ::kill(-job.process, SIGKILL);
    ::waitpid(job.process, nullptr, 0);
  }
}

void Hook::start_next() {
  const Clock::time_point now = Clock::now();
  if (!waiting_.empty()) {
    if (running_.size() >= most_running) {  // A new change comes before a run that hangs.
      if (now > running_.front().started + longest_delay) ::kill(-running_.front().process, SIGKILL);
      return;
    }
    const bool follows_closely =
        !running_.empty() && running_.back().failures == 0 && now < running_.back().started + head_start;
    if (follows_closely && now < waiting_.front().due + longest_delay) return;
    running_.splice(running_.end(), waiting_, waiting_.begin());
  } else {
    const auto retry = std::ranges::find_if(retries_, [&](const Job& job) { return job.due <= now; });
    if (retry == retries_.end() || running_.size() >= most_running / 2) return;
    running_.splice(running_.end(), retries_, retry);
  }
  start(running_.back());
}

void Hook::start(Job& job) {
  std::array<int, 2> pipe{};
  int error = ::pipe2(pipe.data(), O_CLOEXEC) == 0 ? 0 : errno;
  if (error == 0) {
    job.input = pipe[1];
    ::fcntl(job.input, F_SETFL, O_NONBLOCK);
    error = spawn(command_, pipe[0], job.process);
    ::close(pipe[0]);
  }
  job.written = 0;
  job.started = Clock::now();
  if (error != 0) fail(std::prev(running_.end()), "cannot start: " + std::generic_category().message(error));
}

void Hook::watch_running() {
  for (auto next = running_.begin(); next != running_.end();) {
    const auto job = next++;
    if (job->input >= 0) {
      const ssize_t size = ::write(job->input, job->line.data() + job->written, job->line.size() - job->written);
      job->written += static_cast<std::size_t>(std::max<ssize_t>(size, 0));
      if (job->written == job->line.size() || (size < 0 && errno == EPIPE)) close_input(job->input);
    }
    int status = 0;
    const pid_t ended = ::waitpid(job->process, &status, WNOHANG);
    if (ended == 0) {
      if (Clock::now() > job->started + longest_run) ::kill(-job->process, SIGKILL);
    } else if (ended > 0 && status == 0) {
      close_input(job->input);
      on_delivered_(job->id);
      running_.erase(job);
    } else {
      fail(job, WIFSIGNALED(status) ? "was killed, or took too long"
                                    : "ended with status " + std::to_string(WEXITSTATUS(status)));
    }
  }
}

void Hook::fail(std::list<Job>::iterator job, const std::string& cause) {
  close_input(job->input);
  job->due = Clock::now() + std::chrono::seconds{1 << job->failures};
  const bool is_last = ++job->failures == most_attempts;
  on_failure_("the command " + cause + " for change " + job->id +
              (is_last ? "; it is left for the next start" : "; it will be run again"));
  has_given_up_ |= is_last;
  is_last ? void(running_.erase(job)) : retries_.splice(retries_.end(), running_, job);
}

}  // namespace denbun::cli
