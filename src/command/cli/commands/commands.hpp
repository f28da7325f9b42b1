// The commands. Each function runs one and returns the exit code. `settings.options.codes` is never
// null here.
#pragma once

#include "cli/console.hpp"
#include "cli/settings.hpp"

namespace denbun::cli {

int run_show(const Settings& settings, Console& console);
int run_json(const Settings& settings, Console& console);
int run_lossless_json(const Settings& settings, Console& console);
int run_xml(const Settings& settings, Console& console);
int run_validate(const Settings& settings, Console& console);
int run_check(const Settings& settings, Console& console);
int run_track(const Settings& settings, Console& console);
int run_situation(const Settings& settings, Console& console);
int run_follow(const Settings& settings, Console& console);
int run_status(const Settings& settings, Console& console);
int run_places(const Settings& settings, Console& console);
int run_map(const Settings& settings, Console& console);
int run_geojson(const Settings& settings, Console& console);
int run_table(const Settings& settings, Console& console);
int run_drill(const Settings& settings, Console& console);
int run_codes(const Settings& settings, Console& console);

}  // namespace denbun::cli
