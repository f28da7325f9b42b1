// The names of the tracker's enumerators, as JSON has them.
#include <denbun/tracker.hpp>

#include "support/enum_names.hpp"

namespace denbun {

std::string_view to_string(UnitState state) {
  return enumerator_name(state, "active final lifted expired cancelled");
}

std::string_view to_string(Outcome outcome) {
  return enumerator_name(outcome, "new updated corrected cancelled duplicate stale ignored");
}

std::string_view to_string(AlertKind kind) {
  return enumerator_name(
      kind,
      "regions_warned forecast_intensity_raised observed_intensity_raised tsunami_raised "
      "tsunami_lowered tsunami_lifted volcano_raised volcano_lowered eruption ash_raised "
      "region_intensity_raised long_period_raised tsunami_height_raised offshore_waves "
      "megaquake_started megaquake_ended municipalities_warned volcano_standing eruption_observed "
      "cancelled corrected ended another_earthquake tsunami_forecast tsunami_assessed "
      "municipalities_eased ash_forecast ash_lowered not_understood "
      "tsunami_arrival_changed municipality_intensity earthquake_updated");
}

std::string_view to_string(AlertTrend trend) {
  return enumerator_name(trend, "news raised eased cleared");
}

std::string_view to_string(Language language) {
  return enumerator_name(language, "japanese english");
}

std::string_view level_of(const InForce& entry) {
  if (entry.is_observed) return "observed";
  if (!entry.falls.empty()) return "forecast";
  if (entry.shaking && entry.shaking->level) return to_string(*entry.shaking->level);
  if (entry.tsunami && entry.tsunami->level) return to_string(*entry.tsunami->level);
  if (entry.volcano && entry.volcano->alert) return to_string(*entry.volcano->alert);
  if (entry.ash) return to_string(*entry.ash);
  return entry.keyword ? to_string(*entry.keyword) : "unknown";
}

}  // namespace denbun
