#include "model/reach.hpp"

#include <algorithm>
#include <set>

namespace denbun {

std::vector<EewRegion> all_regions(const Eew& eew) {
  std::vector<EewRegion> regions = eew.warned();
  std::set<std::pair<std::string, std::string>> warned;
  for (const EewRegion& region : regions) warned.emplace(region.code, region.name);
  std::ranges::copy_if(eew.regions, std::back_inserter(regions), [&](const EewRegion& region) {
    return !warned.contains({region.code, region.name});
  });
  return regions;
}

std::optional<IntensityRange> range_of(const std::optional<Term<Intensity>>& observed, bool is_unreported) {
  if (!is_unreported || observed == Intensity::seven)
    return observed ? std::optional(IntensityRange{*observed, *observed}) : std::nullopt;
  const Term<Intensity> presumed{Intensity::five_lower, "5-"};
  return IntensityRange{observed && observed->value > presumed.value ? *observed : presumed, {std::nullopt, "over"}};
}

bool has_unreported(const ObservedRegion& region) {
  const auto is_unreported = [](const auto& place) { return place.shaking.is_unreported; };
  return is_unreported(region) || std::ranges::any_of(region.cities, [&](const ObservedCity& city) {
           return is_unreported(city) || std::ranges::any_of(city.stations, is_unreported);
         });
}

std::optional<IntensityRange> max_intensity_of(const Telegram& telegram) {
  if (const auto* eew = telegram.as<Eew>()) return eew->max_intensity;
  if (const auto* report = telegram.as<LongPeriodReport>()) return range_of(report->max_intensity, false);
  const auto* report = telegram.as<EarthquakeReport>();
  if (report == nullptr) return std::nullopt;
  return range_of(report->max_intensity,
                  std::ranges::any_of(report->prefectures, [](const ObservedPrefecture& prefecture) {
                    return prefecture.shaking.is_unreported || std::ranges::any_of(prefecture.regions, has_unreported);
                  }));
}

}  // namespace denbun
