// What the rules ask of an early warning's source and regions.
#pragma once

#include <algorithm>
#include <string_view>

#include <denbun/intensity.hpp>

#include "model/iso6709.hpp"
#include "rules/rule.hpp"

namespace denbun::rule {

inline std::string_view kind_of(Element area) { return area["Category/Kind/Code"].text(); }

/// The first digit of a kind is 1 for a warning.
inline bool is_warned(Element area) { return kind_of(area).starts_with('1'); }

/// Long-period classes are spelt as the lowest intensities are, so one reading ranks both.
inline bool may_reach(Element range, Intensity threshold) {
  return range && parse_intensity(range["To"].text()).value_or(Intensity::seven) >= threshold;
}

inline bool may_meet(Element forecast, Intensity intensity) {
  return may_reach(forecast["ForecastInt"], intensity) ||
         may_reach(forecast["ForecastLgInt"], Intensity::three);
}

inline bool is_new(const HeadlineItem& item) {
  return std::ranges::count(item.previous_kinds, "31", &HeadlineKind::code) == 0;
}

inline bool is_first_warning(const Header& header) {
  return !header.headline_items.empty() && std::ranges::all_of(header.headline_items, is_new);
}

/// In metres, and negative below the sea's level. Empty if unknown.
inline std::optional<double> source_height(const Site& site) {
  const auto point = iso6709::read_point(site.body["Earthquake/Hypocenter/Area/Coordinate"].text());
  return point ? point->height : std::nullopt;
}

inline bool is_deep(const Site& site) { return source_height(site).value_or(0) < -150'000; }

/// A report of strong motion at one station, with no source.
inline bool is_level_method(const Site& site) { return !site.body["Earthquake/OriginTime"]; }

inline bool is_located(const Site& site) {
  return !is_level_method(site) && !site.body["Earthquake/Condition"];
}

}  // namespace denbun::rule
