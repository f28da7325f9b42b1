// The names of the tracker's enumerators, as JSON has them.
#include <denbun/tracker.hpp>

#include <array>

#include "model/levels.hpp"

namespace denbun {

std::string_view to_string(UnitState state) {
  constexpr auto names =
      std::to_array<std::string_view>({"active", "final", "lifted", "expired", "cancelled"});
  return names.at(static_cast<std::size_t>(state));
}

std::string_view to_string(Outcome outcome) {
  constexpr auto names = std::to_array<std::string_view>(
      {"new", "updated", "corrected", "cancelled", "duplicate", "stale", "ignored"});
  return names.at(static_cast<std::size_t>(outcome));
}

std::string_view to_string(AlertKind kind) {
  constexpr auto names = std::to_array<std::string_view>({"regions_warned",
                                                          "forecast_intensity_raised",
                                                          "observed_intensity_raised",
                                                          "tsunami_raised",
                                                          "tsunami_lowered",
                                                          "tsunami_lifted",
                                                          "volcano_raised",
                                                          "volcano_lowered",
                                                          "eruption",
                                                          "ash_raised",
                                                          "region_intensity_raised",
                                                          "long_period_raised",
                                                          "tsunami_height_raised",
                                                          "offshore_waves",
                                                          "megaquake_started",
                                                          "megaquake_ended",
                                                          "municipalities_warned",
                                                          "volcano_standing",
                                                          "eruption_observed",
                                                          "cancelled",
                                                          "corrected",
                                                          "ended",
                                                          "another_earthquake",
                                                          "tsunami_forecast",
                                                          "tsunami_assessed",
                                                          "municipalities_eased",
                                                          "ash_forecast",
                                                          "ash_lowered",
                                                          "not_understood"});
  return names.at(static_cast<std::size_t>(kind));
}

std::string_view to_string(AlertTrend trend) {
  constexpr auto names = std::to_array<std::string_view>({"news", "raised", "eased", "cleared"});
  return names.at(static_cast<std::size_t>(trend));
}

std::string_view to_string(Hazard hazard) {
  constexpr auto names = std::to_array<std::string_view>(
      {"shaking", "tsunami", "volcano", "ash", "megaquake", "unknown"});
  return names.at(static_cast<std::size_t>(hazard));
}

std::string_view level_of(const InForce& entry) {
  if (entry.is_observed) return "observed";
  if (!entry.falls.empty()) return "forecast";
  if (entry.shaking && entry.shaking->level) return level_word(*entry.shaking->level);
  if (entry.tsunami && entry.tsunami->level) return level_word(*entry.tsunami->level);
  if (entry.volcano && entry.volcano->alert) return level_word(*entry.volcano->alert);
  if (entry.ash) return level_word(*entry.ash);
  return entry.keyword ? level_word(*entry.keyword) : "unknown";
}

}  // namespace denbun
