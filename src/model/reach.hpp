#pragma once

#include <optional>
#include <vector>

#include <denbun/telegram.hpp>

// How far a telegram's shaking reaches, forecast or observed, in one form.

namespace denbun {

/// Every region, with those that only the headline warns.
std::vector<EewRegion> all_regions(const Eew& eew);

/// An observation as a range. One that is presumed but unreported makes it open, from 5- at least.
std::optional<IntensityRange> range_of(const std::optional<Term<Intensity>>& observed, bool is_unreported);

/// Whether it, or anything in it, is presumed 5- or more and has not reported.
bool has_unreported(const ObservedRegion& region);
bool has_unreported(const ObservedCity& city);

/// The strongest, nationwide.
std::optional<IntensityRange> max_intensity_of(const Telegram& telegram);

}  // namespace denbun
