// Standard input as a source of telegrams.

#include <unistd.h>

#include <cerrno>
#include <system_error>

#include <denbun/splitter.hpp>

#include "follow/sources/threads.hpp"
#include "support/descriptor.hpp"

namespace denbun::follow {

namespace {

/// Each is posted as soon as it is read, so that none waits for those behind it.
void deliver_pieces(Splitter& splitter, Outbox& outbox, Reports& reports, Inbox& inbox) {
  while (true) {
    std::optional<Piece> piece = splitter.next();
    if (!piece) return;
    const bool is_nothing = piece->bytes.empty() && !piece->failed_checksum;
    if (is_nothing) continue;
    outbox.deliver({.id = "", .url = "-", .time = system_time(), .is_done = true},
                   std::move(*piece));
    inbox.put_all(reports);
  }
}

}  // namespace

void follow_stdin(const Options& options, Inbox& inbox) {
  // Between looks at the signal to stop, and at what the splitter holds back.
  constexpr Duration slice{100};
  Reports reports;
  Outbox outbox(stdin_name, options, reports);
  outbox.tell_health({SourceState::current});
  inbox.put_all(reports);
  Splitter splitter(options.limits);
  const auto give_out = [&] { deliver_pieces(splitter, outbox, reports, inbox); };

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
