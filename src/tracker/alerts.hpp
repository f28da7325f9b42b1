#pragma once

#include <vector>

#include <denbun/tracker.hpp>

namespace denbun::tracker {

using Alerts = std::vector<Alert>;

Alert make_alert(Hazard hazard, AlertKind kind, std::vector<CodeName> areas = {});

/// Areas that change in the same way share one alert.
void add_area(Alerts& out, Alert alert, CodeName area);

/// An alert of one of the intensity kinds.
Alert intensity_alert(AlertKind kind, const IntensityRange& range, bool is_observed);

/// Whether `now` names a higher value than `before`, or has become open.
template <class Scale>
bool has_risen(const Range<Scale>& now, const Range<Scale>& before) {
  return now.highest_stated() > before.highest_stated() || (now.is_open() && now.highest_stated() && !before.is_open());
}

/// Alerts for whichever of a region's two scales has risen.
void compare_region(const EewRegion& now, const EewRegion& before, bool is_observed, Alerts& out);

InForce in_force(Hazard hazard, CodeName area, Time since, std::optional<Time> until,
                 std::vector<std::string> event_ids);

}  // namespace denbun::tracker
