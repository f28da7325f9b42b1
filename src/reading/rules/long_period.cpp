// The rules for observed long-period ground motion.
#include <algorithm>
#include <array>

#include <denbun/intensity.hpp>

#include "rules/maxima.hpp"

namespace denbun::rule {
namespace {

void category(const Site& site) {
  const bool is_strong = site["MaxLgInt"].number() >= 3;
  const int least_class = is_strong ? 3 : 1;
  const bool is_weakly_felt = std::ranges::any_of(site.all("Pref/Area"), [&](Element area) {
    const bool is_weak =
        area["MaxInt"] && parse_intensity(area["MaxInt"].text()) <= Intensity::four;
    return is_weak && area["MaxLgInt"].number() >= least_class;
  });
  // The categories are 1 and 3, or 2 and 4 where it was weakly felt.
  const std::string expected = std::to_string(is_weakly_felt ? least_class + 1 : least_class);
  site.expect(site["LgCategory"].text() == expected, site["LgCategory"],
              "LgCategory " + site["LgCategory"].shown(), expected + ", from the observations");
}

void seven_bands(const Site& site) {
  for (const std::string_view name : {"LgIntPerPeriod", "SvaPerPeriod"}) {
    std::string bands;
    for (const Element band : site.all(name))
      bands += band.attribute("PeriodUnit") == "秒台" ? band.attribute("PeriodicBand") : "?";
    site.expect(bands == "1234567", site, text::concat({name, " for bands ", text::quoted(bands)}),
                "1 to 7 in order, in 秒台");
  }
}

Check highest_band(std::string_view whole, std::string_view part) {
  return [=](const Site& site) {
    std::optional<double> highest;
    for (const Element band : site.all(part)) highest = std::max(highest, band.number());
    if (highest && site[whole])
      site.expect(site[whole].number() == highest, site[whole], site[whole].shown(),
                  text::format_number(*highest) + ", the highest of its bands");
  };
}

/// JMA's classes begin at these responses, in cm/s. A value at a threshold may have been rounded up
/// to it.
void class_of_response(const Site& site) {
  constexpr std::array thresholds = {5.0, 15.0, 50.0, 100.0};
  const std::optional<double> sva = site["Sva"].number();
  if (!sva || !site["LgInt"].number()) return;
  const auto least =
      static_cast<double>(std::ranges::lower_bound(thresholds, *sva) - thresholds.begin());
  const auto most =
      static_cast<double>(std::ranges::upper_bound(thresholds, *sva) - thresholds.begin());
  site.expect(site["LgInt"].number() >= least && site["LgInt"].number() <= most, site["LgInt"],
              site["LgInt"].shown(),
              "class " + text::format_number(most) + " for Sva " + site["Sva"].shown());
}

}  // namespace

std::vector<Rule> long_period_rules() {
  return {
      {.id = "long-period.value",
       .severity = error,
       .section = "II.(i) C.(g) 2-1-3",
       .summary = "A long-period class is from 0 to 4.",
       .types = "VXSE62",
       .at = "MaxLgInt LgInt LgIntPerPeriod",
       .check = one_of("0 1 2 3 4")},
      {.id = "long-period.maximum",
       .severity = error,
       .section = "II.(i) C.(g) 2-1",
       .summary = "Each MaxLgInt is the highest class within it.",
       .types = "VXSE62",
       .at = "Observation Pref Pref/Area",
       .check = is_maximum("MaxLgInt", "LgInt")},
      {.id = "long-period.category",
       .severity = error,
       .section = "II.(i) C.(g) 2-1-4",
       .summary = "LgCategory follows from the observations.",
       .types = "VXSE62",
       .at = "Observation",
       .check = category},
      {.id = "long-period.station-parts",
       .severity = error,
       .section = "II.(i) C.(g) 2-1-5-4-4",
       .summary = "A station has a class and a response.",
       .types = "VXSE62",
       .at = "IntensityStation",
       .check = has_children("LgInt Sva")},
      {.id = "long-period.bands",
       .severity = warning,
       .section = "II.(i) C.(g) 2-1-5-4-4",
       .summary = "A station has the seven bands.",
       .types = "VXSE62",
       .at = "IntensityStation",
       .check = seven_bands},
      {.id = "long-period.band-maximum",
       .severity = error,
       .section = "II.(i) C.(g) 2-1-5-4-4",
       .summary = "A station's class is the highest of its bands.",
       .types = "VXSE62",
       .at = "IntensityStation",
       .check = highest_band("LgInt", "LgIntPerPeriod")},
      {.id = "long-period.response-maximum",
       .severity = warning,
       .section = "II.(i) C.(g) 2-1-5-4-4",
       .summary = "A station's response is the highest of its bands.",
       .types = "VXSE62",
       .at = "IntensityStation",
       .check = highest_band("Sva", "SvaPerPeriod")},
      {.id = "long-period.response",
       .severity = warning,
       .section = "II.(i) C.(g) 2-1-5-4-4",
       .summary = "A station's class is that of its response: 5, 15, 50 and 100 cm/s.",
       .types = "VXSE62",
       .at = "IntensityStation",
       .check = class_of_response},
      {.id = "long-period.unit",
       .severity = error,
       .section = "II.(i) C.(g) 2-1-5-4-4",
       .summary = "A response is in cm/s.",
       .types = "VXSE62",
       .at = "Sva SvaPerPeriod",
       .check = attribute_is("unit", "cm/s")},
      {.id = "long-period.headline",
       .severity = error,
       .section = "I.(ii) 11-2(3)",
       .summary = "The headline has the body's classes.",
       .types = "VXSE62",
       .at = "Observation",
       .check = agrees_with_headline("長周期地震動階級", "MaxLgInt", "1")},
  };
}

}  // namespace denbun::rule
