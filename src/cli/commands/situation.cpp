#include <denbun/json.hpp>

#include "cli/commands/commands.hpp"
#include "cli/replay.hpp"
#include "cli/style.hpp"
#include "map/draw.hpp"
#include "show/show.hpp"

namespace denbun::cli {

int run_situation(const Settings& settings, Console& console) {
  Replay replay(settings);
  replay.run(console);
  const show::Style style = style_for(settings);
  std::vector<map::Moment> shown = {replay.moment(Status::normal)};
  for (const Status status : {Status::drill, Status::test}) {
    if (!settings.includes_drills) break;
    if (map::Moment moment = replay.moment(status);
        !moment.situation.in_force.empty() || !moment.recent.empty())
      shown.push_back(std::move(moment));
  }
  // There were only drills.
  if (shown.size() > 1 && !shown[0].situation.newest) shown.erase(shown.begin());

  for (const map::Moment& moment : shown) {
    const Situation& situation = moment.situation;
    if (!settings.is_json) {
      const std::string picture =
          settings.draws_map ? map::to_text(map::sheet_of(moment, style, false), style) : "";
      console.print((&moment == shown.data() ? "" : "\n") +
                    show::render(situation, moment.now, style, console.exit_code() != exit_ok,
                                 picture, moment.recent));
      continue;
    }
    for (const InForce& entry : situation.in_force) console.print(to_json_line(entry) + '\n');
    for (const InForce& entry : moment.recent) console.print(to_json_line(entry) + '\n');
    if (situation.in_force.empty()) {
      console.note("situation.empty", "nothing is known to be in force; " +
                                          (situation.newest ? "the newest telegram is of " +
                                                                  to_jst_string(*situation.newest)
                                                            : "no real telegram was read"));
    }
  }
  return console.exit_code();
}

}  // namespace denbun::cli
