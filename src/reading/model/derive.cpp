// Derives depths, intensities and levels, for XML and code telegrams alike.
#include "model/derive.hpp"

#include "model/kinds.hpp"
#include "model/vocabulary.hpp"

namespace denbun {

Depth depth_from_height(std::optional<double> height) {
  constexpr double deepest_km = 700;
  if (!height || *height > 0) return {DepthState::unknown, std::nullopt};
  const double kilometres = -*height / 1000;
  if (kilometres == 0) return {DepthState::very_shallow, std::nullopt};
  if (kilometres >= deepest_km) return {DepthState::very_deep, std::nullopt};
  return {DepthState::measured, kilometres};
}

const Coordinate& best_position(const Hypocenter& hypocenter) {
  const bool has_precise = hypocenter.precise && hypocenter.precise->point;
  return has_precise ? *hypocenter.precise : hypocenter.coordinate;
}

Depth best_depth(const Hypocenter& hypocenter) {
  const bool is_precise = &best_position(hypocenter) != &hypocenter.coordinate;
  return is_precise ? hypocenter.precise_depth.value_or(hypocenter.depth) : hypocenter.depth;
}

Intensity intensity_from_instrumental(double instrumental) {
  // Where the steps 1 to 7 of JMA's scale begin (manual II.(i) B.(a) 2-2-2-1-1-1).
  constexpr std::array starts = {0.5, 1.5, 2.5, 3.5, 4.5, 5.0, 5.5, 6.0, 6.5};
  return static_cast<Intensity>(std::ranges::upper_bound(starts, instrumental) - starts.begin());
}

void apply_kind(EewRegion& region, std::optional<Time> time) {
  // The first digit gives the level, and the second says whether the shaking has arrived.
  if (const std::string_view code = region.kind.code; code.size() == 2) {
    region.level = eew_kinds.of_code(code);
    region.arrival = vocabulary::meaning(vocabulary::arrivals, code.substr(1));
  }
  if (region.arrival == Arrival::not_arrived) {
    region.arrival_time = time;
  } else if (region.arrival == Arrival::plum) {
    region.plum_prediction_time = time;
  } else {
    region.unexplained_time = time;
  }
}

std::optional<Time> time_as_written(const EewRegion& region) {
  if (region.arrival_time) return region.arrival_time;
  return region.plum_prediction_time ? region.plum_prediction_time : region.unexplained_time;
}

void set_values(EewSource& source, SourceValues values) {
  if (source.method == SourceMethod::located) {
    source.measured = std::move(values);
  } else {
    source.placeholder = std::move(values);
  }
}

}  // namespace denbun
