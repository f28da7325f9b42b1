// `denbun track`: the information units, or each change as it happens.
#include <denbun/json.hpp>

#include "cli/commands/commands.hpp"
#include "cli/replay.hpp"
#include "wording/message.hpp"

namespace denbun::cli {
namespace {

bool concerns(const Unit& unit, const std::vector<Place>& places) {
  if (places.empty()) return true;
  Telegram newest = *unit.newest;
  return keep_places(newest, places);
}

}  // namespace

int run_track(const Settings& settings, Console& console) {
  Replay replay(settings);
  if (settings.prints_changes) {
    const wording::Speaker speaker(settings.spoken_language(), settings.options.codes);
    replay.run(console, [&](Update& update) {
      const bool is_news =
          wording::keep_news(update, settings.places, settings.min_intensity, speaker);
      return is_news ? to_json_line(update) + '\n' : "";
    });
    return console.exit_code();
  }
  replay.run(console);
  for (const Unit& unit : replay.tracker().units(replay.now())) {
    if (concerns(unit, settings.places)) console.print(to_json_line(unit) + '\n');
  }
  return console.exit_code();
}

}  // namespace denbun::cli
