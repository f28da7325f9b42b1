// How far a telegram's shaking reaches, forecast or observed, in one form.
#pragma once

#include <optional>
#include <vector>

#include <denbun/summary.hpp>

namespace denbun {

/// Every region, with those that only the headline warns.
std::vector<EewRegion> all_regions(const Eew& eew);

/// An observation as a range. One that is presumed but unreported makes it open, from 5- at least.
std::optional<IntensityRange> range_of(const std::optional<Term<Intensity>>& observed,
                                       bool is_unreported);

/// Whether it, or anything in it, is presumed 5- or more and has not reported.
bool has_unreported(const ObservedRegion& region);
bool has_unreported(const ObservedCity& city);
bool has_unreported(const ObservedPrefecture& prefecture);

/// The intensity that a report states for the whole country, open if any place has not reported.
std::optional<IntensityRange> strongest_observed(
    const std::optional<Term<Intensity>>& stated,
    const std::vector<ObservedPrefecture>& prefectures);

/// The highest step that the range does not rule out.
template <class Scale>
Scale highest_reachable(const Range<Scale>& range, Scale top) {
  return range.to.value ? range.highest_stated().value_or(top) : top;
}

}  // namespace denbun
