#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include <denbun/splitter.hpp>

#include "feed/sources.hpp"

namespace denbun::feed {

void follow_stdin(const Limits& limits, Channel& channel) {
  constexpr int slice = 100;  // ms
  Splitter splitter(limits);
  std::string block(65536, '\0');
  int failure = 0;
  for (bool is_open = true; is_open;) {
    pollfd input{STDIN_FILENO, POLLIN, 0};
    const bool is_stopping = channel.inbox().is_closed();
    if (!is_stopping && ::poll(&input, 1, slice) <= 0) continue;
    const ssize_t size = is_stopping ? 0 : ::read(STDIN_FILENO, block.data(), block.size());
    if (size < 0 && (errno == EINTR || errno == EAGAIN)) continue;
    failure = size < 0 ? errno : 0;
    is_open = size > 0;
    is_open ? splitter.feed({block.data(), static_cast<std::size_t>(size)}) : splitter.finish();
    while (std::optional<Piece> piece = splitter.next()) {
      if (!piece->bytes.empty()) channel.deliver({"", "-", system_time()}, std::move(piece->bytes));
    }
  }
  if (failure != 0) throw std::system_error(failure, std::generic_category(), "cannot read");
}

}  // namespace denbun::feed
