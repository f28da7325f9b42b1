// What one telegram warns of, whatever its family.

#pragma once

#include <optional>
#include <string>
#include <vector>

#include <denbun/situation.hpp>
#include <denbun/telegram.hpp>

namespace denbun {

/// An area that a telegram puts under a warning or an advisory.
struct AreaWarning {
  Hazard hazard = Hazard::shaking;  ///< What it is warned of.
  CodeName area;                    ///< A group of coasts is given as its members.
  std::string level;  ///< A word of `level_of`. One that is `unknown` counts as a warning.
  std::optional<IntensityRange> intensity = {};  ///< For an early warning.

  bool operator==(const AreaWarning&) const = default;
};

/// A drill lists them too, so ask `Header::is_real`. Only a `Tracker` knows what is in force.
[[nodiscard]] DENBUN_API std::vector<AreaWarning> warned_areas_of(const Telegram& telegram);

/// The strongest intensity that it forecasts or reports; empty if it gives none. The range is open
/// if a place is presumed to have 5- or more, and has not reported.
[[nodiscard]] DENBUN_API std::optional<IntensityRange> max_intensity_of(const Telegram& telegram);

}  // namespace denbun
