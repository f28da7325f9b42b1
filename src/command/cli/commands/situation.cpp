// `denbun situation`: what is in force after all the telegrams.
#include <denbun/json.hpp>

#include "cli/commands/commands.hpp"
#include "cli/replay.hpp"
#include "cli/style.hpp"
#include "map/draw.hpp"
#include "show/show.hpp"

namespace denbun::cli {

namespace {

/// The real world, and then drills and tests if they were asked for and have anything to show.
std::vector<map::Moment> moments_to_show(const Replay& replay, const Settings& settings) {
  std::vector<map::Moment> shown = {replay.moment(Status::normal)};
  if (!settings.includes_drills) return shown;
  for (const Status status : {Status::drill, Status::test}) {
    map::Moment moment = replay.moment(status);
    const bool is_empty = moment.situation.in_force.empty() && moment.recent.empty();
    if (!is_empty) shown.push_back(std::move(moment));
  }
  const bool has_only_drills = shown.size() > 1 && !shown[0].situation.newest;
  if (has_only_drills) shown.erase(shown.begin());
  return shown;
}

std::string page_of(const map::Moment& moment, const Settings& settings, bool may_be_incomplete) {
  const show::Style style = style_for(settings);
  std::string picture;
  if (settings.draws_map) picture = map::to_text(map::sheet_of(moment, style, false), style);
  return show::render(moment.situation, moment.now, style, may_be_incomplete, picture,
                      moment.recent);
}

void print_json(const map::Moment& moment, Console& console) {
  const Situation& situation = moment.situation;
  for (const InForce& entry : situation.in_force) console.print(to_json_line(entry) + '\n');
  for (const InForce& entry : moment.recent) console.print(to_json_line(entry) + '\n');
  if (!situation.in_force.empty()) return;
  // No lines at all must not pass for an all-clear, so stderr says how old the knowledge is.
  const std::string age = situation.newest
                              ? "the newest telegram is of " + to_jst_string(*situation.newest)
                              : "no real telegram was read";
  console.note("situation.empty", "nothing is known to be in force; " + age);
}

}  // namespace

int run_situation(const Settings& settings, Console& console) {
  Replay replay(settings);
  replay.run(console);
  std::string separator;
  for (const map::Moment& moment : moments_to_show(replay, settings)) {
    if (settings.is_json) {
      print_json(moment, console);
    } else {
      console.print(separator + page_of(moment, settings, console.exit_code() != exit_ok));
      separator = "\n";
    }
  }
  return console.exit_code();
}

}  // namespace denbun::cli
