// Starts and watches one run of the user's command.

#include "follow/delivery/child.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <system_error>

namespace denbun::follow {
namespace {

constexpr std::chrono::seconds longest_run{60};

/// In a process group of its own, with its stdout on stderr, clear of the follower's results.
/// Returns an errno.
int spawn(std::string command, int input, pid_t& process) {
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_adddup2(&files, input, STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&files, STDERR_FILENO, STDOUT_FILENO);
#if defined(__GLIBC__) && __GLIBC_MINOR__ >= 34
  // libcurl's sockets would be inherited.
  posix_spawn_file_actions_addclosefrom_np(&files, STDERR_FILENO + 1);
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
  const int error =
      posix_spawn(&process, shell.c_str(), &files, &attributes, arguments.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&files);
  return error;
}

}  // namespace

Child::Child(const std::string& command, std::string line) : line_(std::move(line)) {
  std::array<int, 2> pipe{};
  if (::pipe2(pipe.data(), O_CLOEXEC) != 0) {
    start_failure_ = errno;
    return;
  }
  input_ = pipe[1];
  ::fcntl(input_, F_SETFL, O_NONBLOCK);
  start_failure_ = spawn(command, pipe[0], process_);
  if (start_failure_ != 0) process_ = 0;
  ::close(pipe[0]);
}

Child::~Child() {
  if (process_ != 0) {
    ::kill(-process_, SIGKILL);  // Before its input ends, or it could act on half a line.
    ::waitpid(process_, nullptr, 0);
  }
  close_input();
}

void Child::close_input() {
  if (input_ >= 0) ::close(input_);
  input_ = -1;
}

std::optional<std::string> Child::watch() {
  if (start_failure_ != 0)
    return "cannot start: " + std::generic_category().message(start_failure_);
  if (input_ >= 0) {
    const ssize_t size = ::write(input_, line_.data() + written_, line_.size() - written_);
    if (size > 0) written_ += static_cast<std::size_t>(size);
    const bool is_unread = size < 0 && errno == EPIPE;
    if (written_ == line_.size() || is_unread) close_input();
  }
  int status = 0;
  const pid_t ended = ::waitpid(process_, &status, WNOHANG);
  if (ended == 0) {
    if (Clock::now() > started_ + longest_run) ::kill(-process_, SIGKILL);
    return std::nullopt;
  }
  process_ = 0;
  if (ended > 0 && status == 0) return "";
  return WIFSIGNALED(status) ? "was killed, or took too long"
                             : "ended with status " + std::to_string(WEXITSTATUS(status));
}

}  // namespace denbun::follow
