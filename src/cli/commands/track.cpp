#include <denbun/json.hpp>

#include "cli/commands/commands.hpp"
#include "cli/replay.hpp"

namespace denbun::cli {
namespace {

/// For a chosen place, only its alerts are changes.
std::string change_line(Update& update, const std::vector<Place>& places) {
  keep_places(update.alerts, places);
  keep_places(update.drill_alerts, places);
  const bool is_change =
      places.empty() && update.unit && update.outcome != Outcome::duplicate && update.outcome != Outcome::stale;
  return is_change || !update.alerts.empty() || !update.drill_alerts.empty() ? to_json_line(update) + '\n' : "";
}

bool concerns(const Unit& unit, const std::vector<Place>& places) {
  if (places.empty()) return true;
  Telegram newest = *unit.newest;
  return keep_places(newest, places);
}

}  // namespace

int run_track(const Settings& settings, Console& console) {
  Replay replay(settings);
  if (settings.prints_changes) {
    replay.run(console, [&](Update& update) { return change_line(update, settings.places); });
    return console.exit_code();
  }
  replay.run(console);
  for (const Unit& unit : replay.tracker().units(replay.now())) {
    if (concerns(unit, settings.places)) console.print(to_json_line(unit) + '\n');
  }
  return console.exit_code();
}

}  // namespace denbun::cli
