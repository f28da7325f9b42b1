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
    // A range such as "4 or more" may reach any intensity, so it is never too weak.
    const bool is_weak = alert.range && !alert.range->may_reach(denbun::Intensity::five_lower);
    if (is_weak) continue;
    std::cout << to_string(alert.kind) << ':';
    if (alert.intensity)
      std::cout << ' ' << to_string(*alert.intensity) << (alert.range->is_open() ? " or more" : "");
    for (const denbun::CodeName& area : alert.areas) std::cout << ' ' << area.name;
    std::cout << std::endl;
  }
}

void track_complete_telegrams(denbun::Splitter& splitter, denbun::Tracker& tracker) {
  while (true) {
    const auto piece = splitter.next();
    if (!piece) return;
    auto result = denbun::parse(*piece);
    for (const auto& diagnostic : result.diagnostics) std::cerr << diagnostic << '\n';
    if (!result.telegram) continue;
    // This replays old telegrams. A live program passes the system's time instead.
    const denbun::Time now = result.telegram->header.sent_time;
    announce(tracker.add(std::move(*result.telegram), now));
  }
}

// While the splitter holds a telegram back, we must ask it again even if no more input comes.
bool wait_for_input(const denbun::Splitter& splitter) {
  if (!splitter.deadline()) return true;
  pollfd input{STDIN_FILENO, POLLIN, 0};
  return poll(&input, 1, 100) > 0;
}

}  // namespace

int main() {
  denbun::Splitter splitter;
  denbun::Tracker tracker;
  std::array<char, 4096> block{};
  while (true) {
    if (wait_for_input(splitter)) {
      const ssize_t size = read(STDIN_FILENO, block.data(), block.size());
      if (size <= 0) break;
      splitter.feed({block.data(), static_cast<std::size_t>(size)});
    }
    track_complete_telegrams(splitter, tracker);
  }
  splitter.finish();
  track_complete_telegrams(splitter, tracker);
}
