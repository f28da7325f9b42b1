#include <denbun/tracker.hpp>

#include <array>

namespace denbun {

std::string_view to_string(UnitState state) {
  constexpr auto names = std::to_array<std::string_view>({"active", "final", "lifted", "expired", "cancelled"});
  return names.at(static_cast<std::size_t>(state));
}

std::string_view to_string(Outcome outcome) {
  constexpr auto names =
      std::to_array<std::string_view>({"new", "updated", "corrected", "cancelled", "duplicate", "stale", "ignored"});
  return names.at(static_cast<std::size_t>(outcome));
}

std::string_view to_string(AlertKind kind) {
  constexpr auto names = std::to_array<std::string_view>(
      {"regions_warned", "forecast_intensity_raised", "observed_intensity_raised", "tsunami_raised", "tsunami_lowered",
       "tsunami_lifted", "volcano_raised", "volcano_lowered", "eruption", "ash_raised"});
  return names.at(static_cast<std::size_t>(kind));
}

}  // namespace denbun
