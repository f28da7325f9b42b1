// Both ends of the status socket. An answer is a line with 1 or 0 for its health, a line of JSON,
// and then the text.

#include "follow/monitor/status_socket.hpp"

#include <array>
#include <filesystem>

#include "follow/store/store.hpp"
#include "support/descriptor.hpp"
#include "support/text.hpp"

namespace denbun::follow {
namespace {

std::string socket_name(const std::string& store) {
  std::error_code ignored;
  const std::filesystem::path path =
      std::filesystem::weakly_canonical(std::filesystem::absolute(store, ignored), ignored);
  return "@denbun/" + text::to_hex(text::hash(path.native()));
}

/// Empty unless it all comes in time.
std::string read_to_end(int descriptor) {
  const Clock::time_point deadline = Clock::now() + std::chrono::seconds{3};
  std::string all;
  std::array<char, 4096> block{};
  while (true) {
    const bool is_readable = wait_until_readable(descriptor, deadline);
    if (!is_readable || Clock::now() >= deadline) break;
    const ssize_t size = ::read(descriptor, block.data(), block.size());
    if (size == 0) return all;
    if (size < 0) break;
    all.append(block.data(), static_cast<std::size_t>(size));
  }
  return "";
}

/// What the store shows. `is_there` says that a follower holds the socket.
FollowerStatus status_without_answer(const std::string& store, bool is_there) {
  FollowerStatus status;
  // The socket is named after the store's true path, which this user then cannot work out.
  std::error_code error;
  const bool is_reached = std::filesystem::exists(store, error);
  status.is_hidden = !is_there && !is_reached && error == std::errc::permission_denied;
  if (status.is_hidden) {
    status.troubles.push_back("permission is denied for " + store +
                              "; ask as root or as its owner");
    return status;
  }
  try {
    status = read_status(store);
  } catch (const std::runtime_error& failure) {
    status.troubles.push_back("cannot read the store " + store + ": " + failure.what());
  }
  for (SourceStatus& source : status.sources) source.health = {SourceState::down};
  status.troubles.insert(status.troubles.begin(), is_there
                                                      ? "the follower runs, but hangs"
                                                      : "no follower is running on this store");
  return status;
}

}  // namespace

StatusSocket::StatusSocket(const std::string& store) : socket_(SOCK_STREAM, socket_name(store)) {
  constexpr int most_waiting = 16;
  if (socket_.bind()) is_open_ = ::listen(socket_.descriptor(), most_waiting) == 0;
}

void StatusSocket::answer(const std::function<FollowerStatus()>& status) const {
  constexpr int most_at_once = 16;
  for (int count = 0; count < most_at_once; ++count) {
    const int asker =
        ::accept4(socket_.descriptor(), nullptr, nullptr, SOCK_CLOEXEC | SOCK_NONBLOCK);
    if (asker < 0) return;
    const FollowerStatus now = status();
    const std::string answer = (now.is_healthy() ? "1\n" : "0\n") + to_json(now) + to_text(now);
    ::send(asker, answer.data(), answer.size(), MSG_NOSIGNAL);
    ::close(asker);
  }
}

StatusAnswer ask_status(const std::string& store) {
  const LocalSocket socket(SOCK_STREAM, socket_name(store));
  const bool is_connected = socket.connect();
  const bool is_there = is_connected || errno == EAGAIN;
  const std::string answer = is_connected ? read_to_end(socket.descriptor()) : "";
  const std::size_t json_end = answer.find('\n', 2);
  if (json_end != answer.npos)
    return {answer[0] == '1', answer.substr(2, json_end - 1), answer.substr(json_end + 1)};
  const FollowerStatus status = status_without_answer(store, is_there);
  return {false, to_json(status), to_text(status)};
}

}  // namespace denbun::follow
