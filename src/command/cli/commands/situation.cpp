// `denbun situation`: what is in force after all the telegrams.
#include <denbun/json.hpp>

#include "cli/commands/commands.hpp"
#include "cli/replay.hpp"
#include "cli/style.hpp"
#include "map/draw.hpp"
#include "show/show.hpp"

namespace denbun::cli {

namespace {

/// What to print for one status.
struct Part {
  map::Moment moment;
  show::Recent recent;  ///< For JSON, it has them all.
};

Part part_for(const Replay& replay, Status status, const Settings& settings) {
  Part part{replay.moment(status), {}};
  // A page shows the last hour unasked.
  const std::chrono::duration<double, std::ratio<3600>> span{
      settings.recent_hours.value_or(settings.is_json ? 0 : 1)};
  if (span.count() == 0) return part;
  const Time since = part.moment.now - std::chrono::ceil<Time::duration>(span);
  if (settings.is_json) {
    part.recent.shown = replay.tracker().recent(since, settings.places, status);
  } else {
    replay.tracker().visit_recent(since, settings.places, status,
                                  [&](InForce entry) { part.recent.add(std::move(entry)); });
  }
  return part;
}

/// The real world, and then drills and tests if they were asked for and have anything to show.
std::vector<Part> parts_to_show(const Replay& replay, const Settings& settings) {
  std::vector<Part> shown;
  shown.push_back(part_for(replay, Status::normal, settings));
  if (!settings.includes_drills) return shown;
  for (const Status status : {Status::drill, Status::test}) {
    Part part = part_for(replay, status, settings);
    const bool is_empty = part.moment.situation.in_force.empty() && part.recent.shown.empty();
    if (!is_empty) shown.push_back(std::move(part));
  }
  const bool has_only_drills = shown.size() > 1 && !shown[0].moment.situation.newest;
  if (has_only_drills) shown.erase(shown.begin());
  return shown;
}

std::string page_of(const Part& part, const Settings& settings, bool may_be_incomplete) {
  const map::Moment& moment = part.moment;
  const show::Style style = style_for(settings);
  std::string picture;
  if (settings.draws_map) picture = map::to_text(map::sheet_of(moment, style, false), style);
  return show::render(moment.situation, moment.now, style, may_be_incomplete, picture, part.recent);
}

void print_json(const Part& part, Console& console) {
  const Situation& situation = part.moment.situation;
  for (const InForce& entry : situation.in_force) console.print(to_json_line(entry) + '\n');
  for (const InForce& entry : part.recent.shown) console.print(to_json_line(entry) + '\n');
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
  for (const Part& part : parts_to_show(replay, settings)) {
    if (settings.is_json) {
      print_json(part, console);
    } else {
      console.print(separator + page_of(part, settings, console.may_lack_telegrams()));
      separator = "\n";
    }
  }
  return console.exit_code();
}

}  // namespace denbun::cli
