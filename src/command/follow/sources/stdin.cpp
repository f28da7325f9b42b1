// Standard input as a source of telegrams.

#include <unistd.h>

#include <cerrno>
#include <system_error>

#include <denbun/splitter.hpp>

#include "follow/sources/threads.hpp"
#include "support/descriptor.hpp"

namespace denbun::follow {

namespace {

void deliver_pieces(Splitter& splitter, Outbox& outbox) {
  while (true) {
    std::optional<Piece> piece = splitter.next();
    if (!piece) return;
    const bool is_nothing = piece->bytes.empty() && !piece->failed_checksum;
    if (!is_nothing) outbox.deliver({"", "-", system_time()}, std::move(*piece));
  }
}

}  // namespace

void follow_stdin(const Limits& limits, Inbox& inbox) {
  // Between looks at the signal to stop, and at what the splitter holds back.
  constexpr Duration slice{100};
  Reports reports;
  Outbox outbox(stdin_name, reports);
  outbox.tell_health({SourceState::current});
  Splitter splitter(limits);
  const auto give_out = [&] {
    deliver_pieces(splitter, outbox);
    inbox.put_all(reports);
  };
  give_out();

  std::string block(65536, '\0');
  int failure = 0;
  while (!inbox.is_closed()) {
    if (wait_until_readable(STDIN_FILENO, Clock::now() + slice)) {
      const ssize_t size = ::read(STDIN_FILENO, block.data(), block.size());
      const bool may_try_again = size < 0 && (errno == EINTR || errno == EAGAIN);
      if (may_try_again) continue;
      if (size < 0) failure = errno;
      if (size <= 0) break;
      splitter.feed({block.data(), static_cast<std::size_t>(size)});
    }
    give_out();
  }
  splitter.finish();
  give_out();
  if (failure != 0) throw std::system_error(failure, std::generic_category(), "cannot read");
}

}  // namespace denbun::follow
