#include <denbun/json.hpp>

#include "cli/commands/commands.hpp"
#include "cli/news.hpp"
#include "cli/replay.hpp"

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
    replay.run(console, [&](Update& update) { return keep_news(update, settings) ? to_json_line(update) + '\n' : ""; });
    return console.exit_code();
  }
  replay.run(console);
  for (const Unit& unit : replay.tracker().units(replay.now())) {
    if (concerns(unit, settings.places)) console.print(to_json_line(unit) + '\n');
  }
  return console.exit_code();
}

}  // namespace denbun::cli
