// JMA's two scales of shaking, and forecasts on them.
#pragma once

#include <optional>
#include <string_view>

#include <denbun/values.hpp>

namespace denbun {

/// 震度: JMA's seismic intensity scale. Compares by strength.
enum class Intensity {
  zero,        ///< 0
  one,         ///< 1
  two,         ///< 2
  three,       ///< 3
  four,        ///< 4
  five_lower,  ///< 5-
  five_upper,  ///< 5+
  six_lower,   ///< 6-
  six_upper,   ///< 6+
  seven,       ///< 7
};

/// 長周期地震動階級: the class of long-period ground motion. Compares by strength.
enum class LongPeriodClass {
  zero,   ///< Below class 1.
  one,    ///< 1
  two,    ///< 2
  three,  ///< 3
  four,   ///< 4
};

/// `0` to `7`, with `5-`, `5+`, `6-` and `6+`.
DENBUN_API std::string_view to_string(Intensity intensity);

/// `0` to `4`.
DENBUN_API std::string_view to_string(LongPeriodClass long_period);

/// The reverse of `to_string`. Empty for anything else, `不明` included.
DENBUN_API std::optional<Intensity> parse_intensity(std::string_view text);

/// The reverse of `to_string`. Empty for anything else, `不明` included.
DENBUN_API std::optional<LongPeriodClass> parse_long_period_class(std::string_view text);

/// A forecast on one of the scales. A bound without a value is unknown (`不明`), or open (`over`).
template <class Scale>
struct Range {
  Term<Scale> from;  ///< The lower bound.
  Term<Scale> to;    ///< The upper bound.

  /// Whether the forecast is "`from` or more".
  [[nodiscard]] bool is_open() const { return to.text == "over"; }

  /// Whether `threshold` cannot be ruled out. Always true when the upper bound is open or unknown.
  [[nodiscard]] bool may_reach(Scale threshold) const {
    return !to.value || *to.value >= threshold || will_reach(threshold);
  }

  /// Whether even the lower bound is `threshold` or more. False when that bound is unknown.
  [[nodiscard]] bool will_reach(Scale threshold) const {
    return from.value && *from.value >= threshold;
  }

  /// The highest value that the forecast names; empty if it names none.
  [[nodiscard]] std::optional<Scale> highest_stated() const {
    return to.value > from.value ? to.value : from.value;
  }

  bool operator==(const Range&) const = default;
};

/// A forecast of intensity.
using IntensityRange = Range<Intensity>;

/// A forecast of long-period class.
using LongPeriodRange = Range<LongPeriodClass>;

}  // namespace denbun
