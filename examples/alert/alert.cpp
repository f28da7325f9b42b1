// Reads telegrams from stdin as they arrive, and prints what is worth waking someone for.

#include <poll.h>
#include <unistd.h>

#include <array>
#include <denbun/denbun.hpp>
#include <iostream>

namespace {

void announce(const denbun::Update& update) {
  for (const auto& diagnostic : update.diagnostics) std::cerr << diagnostic << '\n';
  for (const denbun::Alert& alert : update.alerts) {  // Drills never appear here.
    // "4 or more" may.
    if (alert.range && !alert.range->may_reach(denbun::Intensity::five_lower)) continue;
    std::cout << to_string(alert.kind) << ':';
    if (alert.intensity)
      std::cout << ' ' << to_string(*alert.intensity) << (alert.range->is_open() ? " or more" : "");
    for (const denbun::CodeName& area : alert.areas) std::cout << ' ' << area.name;
    std::cout << std::endl;
  }
}

// While the splitter holds a telegram back, we must ask it again even if no more input comes.
bool wait_for_input(const denbun::Splitter& splitter) {
  pollfd input{STDIN_FILENO, POLLIN, 0};
  return !splitter.deadline() || poll(&input, 1, 100) > 0;
}

}  // namespace

int main() {
  denbun::Splitter splitter;
  denbun::Tracker tracker;
  std::array<char, 4096> block{};
  bool is_open = true;
  while (is_open) {
    if (wait_for_input(splitter)) {
      const ssize_t size = read(STDIN_FILENO, block.data(), block.size());
      is_open = size > 0;
      if (is_open) splitter.feed({block.data(), static_cast<std::size_t>(size)});
      if (!is_open) splitter.finish();
    }
    while (const auto piece = splitter.next()) {
      auto result = denbun::parse(piece->bytes, {.failed_checksum = piece->failed_checksum});
      for (const auto& diagnostic : result.diagnostics) std::cerr << diagnostic << '\n';
      if (!result.telegram) continue;
      // For a replay. Live, use the system clock.
      const denbun::Time now = result.telegram->header.sent_time;
      announce(tracker.add(std::move(*result.telegram), now));
    }
  }
}
