// Meaning that the XML and the code form share.
#pragma once

#include <optional>

#include <denbun/eew.hpp>

namespace denbun {

/// Sorts a hypocentre's height, in metres, into the depth states (manual II.(i) C.(c) 1-3-1-2).
Depth depth_from_height(std::optional<double> height);

/// VXSE61 gives a hypocentre twice. These take the precise one if it could be read.
const Coordinate& best_position(const Hypocenter& hypocenter);
Depth best_depth(const Hypocenter& hypocenter);

/// The step of the scale for 計測震度.
Intensity intensity_from_instrumental(double instrumental);

/// Sets the level and the arrival state from `region.kind.code`, and files `time` under what it
/// then means (manual II.(i) B.(a) 2-1-5-3-3, -6).
void apply_kind(EewRegion& region, std::optional<Time> time);

/// The time that `apply_kind` filed, whatever it means.
std::optional<Time> time_as_written(const EewRegion& region);

/// Files `values` as measured or as a placeholder, by `source.method`.
void set_values(EewSource& source, SourceValues values);

}  // namespace denbun
