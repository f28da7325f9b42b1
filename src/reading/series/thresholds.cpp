// Holds an early warning's update against the thresholds at which JMA makes one.
#include <cmath>

#include "rules/rule.hpp"
#include "series/rules.hpp"
#include "support/text.hpp"

namespace denbun::series {
namespace {

/// The telegrams round their figures, so each threshold is eased by one step of them.
bool passes_threshold(ChangeReason reason, const SourceValues& before, const SourceValues& now) {
  const auto magnitude_moved = [&] {
    return !before.magnitude.value || !now.magnitude.value ||
           std::abs(now.magnitude.value->value - before.magnitude.value->value) > 0.85;
  };
  const auto epicentre_moved = [&] {
    return !before.coordinate.point || !now.coordinate.point ||
           before.coordinate.point->latitude != now.coordinate.point->latitude ||
           before.coordinate.point->longitude != now.coordinate.point->longitude;
  };
  switch (reason) {
    case ChangeReason::magnitude: return magnitude_moved();
    case ChangeReason::epicenter: return epicentre_moved();
    case ChangeReason::magnitude_and_epicenter: return magnitude_moved() && epicentre_moved();
    case ChangeReason::depth:
      return std::abs(now.depth.kilometres.value_or(0) - before.depth.kilometres.value_or(0)) >= 20;
    default: return true;
  }
}

/// How many steps the nationwide forecast has risen. Empty if one of the two has none.
template <class Scale>
std::optional<int> rise_of(const std::optional<Range<Scale>>& before,
                           const std::optional<Range<Scale>>& now) {
  if (!before || !now || !before->from.value || !now->from.value) return std::nullopt;
  return static_cast<int>(*now->from.value) - static_cast<int>(*before->from.value);
}

/// `certain` is the rise in steps that cannot be under the threshold.
bool fits(const Term<Trend>& trend, std::optional<int> rise, int certain) {
  if (!rise || !trend.value) return true;
  if (trend == Trend::raised) return *rise > 0;
  if (trend == Trend::lowered) return *rise < 0;
  return std::abs(*rise) < certain;
}

}  // namespace

void require_reason_to_warn_again(const Step& step) {
  const auto* before = step.before.as<Eew>();
  const auto* now = step.now.as<Eew>();
  // A forecast's regions can join a warning some reports after they gave the reason for it.
  if (before == nullptr || now == nullptr || !rule::has_type(step.now.header, "VXSE43")) return;
  bool has_reason = false;
  for (const EewRegion& region : now->regions) {
    const EewRegion* was = with_code(before->regions, region.code);
    if (!region.is_warning() || (was != nullptr && was->is_warning())) continue;
    const bool is_slow =
        region.long_period && region.long_period->may_reach(LongPeriodClass::three);
    has_reason = has_reason || region.intensity.may_reach(Intensity::five_lower) || is_slow;
  }
  step.expect(has_reason, "/Report/Body/Intensity/Forecast", "a further warning",
              "a newly warned region of 5-, or long-period class 3");
}

void compare_forecast_change(const Step& step) {
  const auto* before = step.before.as<Eew>();
  const auto* now = step.now.as<Eew>();
  // A public warning compares itself with the forecast before it, which is of another unit.
  if (before == nullptr || now == nullptr || !now->change ||
      step.now.header.type == TelegramType::eew_warning)
    return;
  constexpr std::string_view path = "/Report/Body/Intensity/Forecast/Appendix";
  const ForecastChange& change = *now->change;
  // The threshold is 1.0 of instrumental intensity, and the steps from 5- are half as wide as that.
  step.expect(fits(change.intensity, rise_of(before->max_intensity, now->max_intensity), 3), path,
              "MaxIntChange " + text::quoted(change.intensity.text),
              "how the intensity has changed");
  if (change.long_period) {
    step.expect(
        fits(*change.long_period, rise_of(before->max_long_period, now->max_long_period), 1), path,
        "MaxLgIntChange " + text::quoted(change.long_period->text), "how the class has changed");
  }
  const bool are_located =
      before->source && before->source->measured && now->source && now->source->measured;
  if (!are_located || !change.reason || !change.reason->value) return;
  step.expect(
      passes_threshold(*change.reason->value, *before->source->measured, *now->source->measured),
      path, "the reason " + text::quoted(change.reason->text),
      "a change of 1.0 in magnitude, 10 km in place or 30 km in depth");
}

}  // namespace denbun::series
