// `denbun map` and `denbun geojson`.
#include <set>
#include <utility>

#include <denbun/parse.hpp>

#include "cli/commands/commands.hpp"
#include "cli/replay.hpp"
#include "cli/run.hpp"
#include "cli/style.hpp"
#include "map/draw.hpp"
#include "map/geojson.hpp"
#include "map/shape_files.hpp"
#include "show/families.hpp"

namespace denbun::cli {
namespace {

/// A map is still drawn if a shape file is faulty: the built-in grid stands in.
map::Atlas load_shapes(const Settings& settings, Console& console) {
  if (settings.geo_folder.empty()) return {};
  map::ShapeFiles files = map::read_shapes(settings.geo_folder);
  for (const auto& [file, cause] : files.faults)
    console.report_trouble(file, "geo.unusable", cause);
  return std::move(files.atlas);
}

}  // namespace

int run_map(const Settings& settings, Console& console) {
  Replay replay(settings);
  std::size_t count = 0;
  std::optional<Telegram> first;
  std::set<Status> statuses;
  replay.run(console, nullptr, [&](const Telegram& telegram) {
    if (count == 0) first = telegram;
    ++count;
    statuses.insert(status_of(telegram.header));
  });
  const bool may_be_incomplete = console.may_lack_telegrams();
  if (count == 0) {
    console.note("map.empty", "no telegram was read, so no map is drawn");
    return std::max<int>(console.exit_code(), exit_bad_telegram);
  }

  const show::Style style = style_for(settings);
  map::Sheet sheet;
  const bool names_time = !settings.now.empty() || settings.selection.until;
  if (count == 1 && !names_time) {
    sheet = map::sheet_of(std::move(*first), style, may_be_incomplete);
  } else {
    // One real telegram makes it a map of the real world.
    if (statuses.size() > 1)
      console.note(
          "map.mixed",
          "telegrams of different statuses are never drawn together; drills or tests are left out");
    sheet = map::sheet_of(replay.moment(*statuses.begin()), style, may_be_incomplete);
  }
  console.print(map::to_svg(sheet, load_shapes(settings, console), style));
  return console.exit_code();
}

int run_geojson(const Settings& settings, Console& console) {
  const map::Atlas atlas = load_shapes(settings, console);
  const auto read = [&](const Item& item) {
    Result result = parse(item.bytes, item.options(settings.options));
    std::string features;
    if (result.telegram)
      features =
          show::joined(map::features_of(*result.telegram, atlas, *settings.options.codes), ",\n");
    return Reading{std::move(result.diagnostics), std::move(features)};
  };
  console.print(map::collection_start);
  std::string_view separator = "\n";
  run(settings, console, read, [&](const std::string&, Reading& reading) {
    if (reading.output.empty()) return;
    reading.output.insert(0, separator);
    separator = ",\n";
  });
  console.print(text::concat({"\n", map::collection_end, "\n"}));
  return console.exit_code();
}

}  // namespace denbun::cli
