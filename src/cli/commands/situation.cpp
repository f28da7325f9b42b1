#include <denbun/json.hpp>

#include "cli/commands/commands.hpp"
#include "cli/replay.hpp"
#include "cli/show/show.hpp"

namespace denbun::cli {

int run_situation(const Settings& settings, Console& console) {
  Replay replay(settings);
  replay.run(console);
  const show::Style style = show::style_for(settings);
  std::vector<std::pair<Situation, Time>> shown;
  for (const Status status : {Status::normal, Status::drill, Status::test}) {
    const Time now = replay.now(status == Status::normal);
    Situation situation = replay.tracker().situation(now, status);
    keep_places(situation, settings.places);
    if (status == Status::normal || (settings.includes_drills && !situation.in_force.empty()))
      shown.emplace_back(std::move(situation), now);
  }
  if (shown.size() > 1 && !shown[0].first.newest) shown.erase(shown.begin());  // There were only drills.

  for (const auto& [situation, now] : shown) {
    if (!settings.is_json) {
      console.print((&situation == &shown[0].first ? "" : "\n") +
                    show::render(situation, now, style, console.exit_code() != exit_ok));
      continue;
    }
    for (const InForce& entry : situation.in_force) console.print(to_json_line(entry) + '\n');
    if (situation.in_force.empty()) {
      console.note("situation.empty",
                   "nothing is known to be in force; " +
                       (situation.newest ? "the newest telegram is of " + to_jst_string(*situation.newest)
                                         : "no real telegram was read"));
    }
  }
  return console.exit_code();
}

}  // namespace denbun::cli
