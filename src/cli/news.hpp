#pragma once

#include <denbun/tracker.hpp>

#include "cli/settings.hpp"

namespace denbun::cli {

/// Leaves the alerts that pass `--place` and `--min-intensity`, and says whether the update is worth a line. With
/// either of those, only an alert is.
bool keep_news(Update& update, const Settings& settings);

}  // namespace denbun::cli
