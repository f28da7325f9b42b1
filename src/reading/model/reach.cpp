// Gives forecast and observed shaking as ranges.
#include "model/reach.hpp"

#include <algorithm>
#include <set>

namespace denbun {
namespace {

bool is_unreported(const ObservedStation& station) { return station.shaking.is_unreported; }

}  // namespace

std::vector<EewRegion> all_regions(const Eew& eew) {
  std::vector<EewRegion> regions = eew.warned();
  std::set<std::pair<std::string, std::string>> warned;
  for (const EewRegion& region : regions) warned.emplace(region.code, region.name);
  std::ranges::copy_if(eew.regions, std::back_inserter(regions), [&](const EewRegion& region) {
    return !warned.contains({region.code, region.name});
  });
  return regions;
}

std::optional<IntensityRange> range_of(const std::optional<Term<Intensity>>& observed,
                                       bool is_unreported) {
  const bool is_open = is_unreported && observed != Intensity::seven;  // Nothing is above 7.
  if (!is_open && !observed) return std::nullopt;
  if (!is_open) return IntensityRange{*observed, *observed};
  const Term<Intensity> presumed{Intensity::five_lower, "5-"};
  return IntensityRange{observed && observed->value > presumed.value ? *observed : presumed,
                        {std::nullopt, "over"}};
}

bool has_unreported(const ObservedCity& city) {
  return city.shaking.is_unreported || std::ranges::any_of(city.stations, is_unreported);
}

bool has_unreported(const ObservedRegion& region) {
  const auto city_has_unreported = [](const ObservedCity& city) { return has_unreported(city); };
  return region.shaking.is_unreported || std::ranges::any_of(region.stations, is_unreported) ||
         std::ranges::any_of(region.cities, city_has_unreported);
}

bool has_unreported(const ObservedPrefecture& prefecture) {
  const auto region_has_unreported = [](const ObservedRegion& region) {
    return has_unreported(region);
  };
  return prefecture.shaking.is_unreported ||
         std::ranges::any_of(prefecture.regions, region_has_unreported);
}

std::optional<IntensityRange> strongest_observed(
    const std::optional<Term<Intensity>>& stated,
    const std::vector<ObservedPrefecture>& prefectures) {
  const auto prefecture_has_unreported = [](const ObservedPrefecture& one) {
    return has_unreported(one);
  };
  return range_of(stated, std::ranges::any_of(prefectures, prefecture_has_unreported));
}

std::optional<IntensityRange> max_intensity_of(const Telegram& telegram) {
  if (const auto* eew = telegram.as<Eew>()) return eew->max_intensity;
  if (const auto* report = telegram.as<LongPeriodReport>())
    return strongest_observed(report->max_intensity, report->prefectures);
  if (const auto* report = telegram.as<EarthquakeReport>())
    return strongest_observed(report->max_intensity, report->prefectures);
  return std::nullopt;
}

}  // namespace denbun
