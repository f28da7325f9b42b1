// `denbun drill`: writes drill telegrams at the pace of their event.
#include <algorithm>
#include <thread>

#include <denbun/parse.hpp>

#include "cli/commands/commands.hpp"
#include "cli/run.hpp"
#include "drills/compose.hpp"
#include "drills/replay.hpp"
#include "series/stamp.hpp"
#include "support/system_time.hpp"

namespace denbun::cli {
namespace {

using namespace std::chrono_literals;

class Pace {
 public:
  explicit Pace(double speed) : speed_(speed) {}

  /// When the first telegram is said to be sent. Written all at once, they end now.
  [[nodiscard]] Time start_for(std::chrono::seconds length) const {
    return speed_ == 0 ? now_ - length : now_;
  }

  [[nodiscard]] std::chrono::duration<double> time_for(Time::duration span) const {
    return speed_ == 0 ? 0s : std::chrono::duration<double>(span) / speed_;
  }

  void wait_for(Time::duration after_start) const {
    std::this_thread::sleep_for(time_for(after_start) -
                                (std::chrono::steady_clock::now() - begun_));
  }

 private:
  double speed_;
  Time now_ = std::chrono::floor<std::chrono::seconds>(system_time());
  std::chrono::steady_clock::time_point begun_ = std::chrono::steady_clock::now();
};

void write_composed(const Settings& settings, Console& console) {
  const drills::Scenario scenario = drills::scenario_for(settings.places);
  const Pace pace(settings.speed);
  const std::vector<drills::Composed> trial = drills::compose(scenario, pace.start_for(0s));
  if (trial.empty())
    return console.report_trouble("", "drill.empty", "no warning is issued for that place");
  for (const drills::Composed& telegram :
       drills::compose(scenario, pace.start_for(trial.back().after_start))) {
    pace.wait_for(telegram.after_start);
    console.print(telegram.xml + '\n');
  }
}

struct Original {
  Stamp stamp;
  std::string name;
  std::string bytes;
};

/// In the order of their times. Those that cannot be marked are refused before the drill begins.
std::vector<Original> read_originals(const Settings& settings, Console& console) {
  std::vector<Original> originals;
  run(settings, console, [&](const Item& item) {
    const Options options = item.options(settings.options);
    Conversion trial = drills::as_drill(item.bytes, 0s, options);
    Reading reading{std::move(trial.diagnostics)};
    const std::optional<Telegram> telegram = parse(item.bytes, options).telegram;
    if (!trial.text || !telegram) return reading;
    const Original original{stamp_of(*telegram), item.name, item.bytes};
    reading.in_turn = [&originals, original] { originals.push_back(original); };
    return reading;
  });
  std::ranges::stable_sort(originals, {}, [](const Original& one) { return one.stamp.recency(); });
  return originals;
}

void write_replayed(const Settings& settings, Console& console) {
  const std::vector<Original> originals = read_originals(settings, console);
  if (originals.empty()) return console.note("drill.empty", "there is no telegram to write");
  const Pace pace(settings.speed);
  const auto first = originals.front().stamp.second();
  const std::chrono::seconds length = originals.back().stamp.second() - first;
  const auto minutes = std::chrono::floor<std::chrono::minutes>(pace.time_for(length)).count();
  if (minutes >= 10)
    console.note("drill.long", "this drill takes " + std::to_string(minutes) +
                                   " minutes; --speed N makes it N times as fast");
  auto shift = std::chrono::floor<std::chrono::seconds>(pace.start_for(length) - first);
  if (shift == 0s) shift = -1s;  // The event ids must be new.
  for (const Original& original : originals) {
    const Conversion drill = drills::as_drill(original.bytes, shift, settings.options);
    pace.wait_for(original.stamp.time - first);
    console.report(original.name, drill.diagnostics);
    console.count_telegram(drill.diagnostics);
    if (drill.text) console.print(*drill.text + '\n');
  }
}

}  // namespace

int run_drill(const Settings& settings, Console& console) {
  if (settings.places.empty()) {
    write_replayed(settings, console);
  } else {
    write_composed(settings, console);
  }
  return console.exit_code();
}

}  // namespace denbun::cli
