#include <algorithm>
#include <array>

#include <denbun/intensity.hpp>

#include "rules/maxima.hpp"

namespace denbun::rule {
namespace {

void category(const Site& s) {
  const bool is_strong = s["MaxLgInt"].number() >= 3;
  const bool is_weakly_felt = std::ranges::any_of(s.all("Pref/Area"), [&](Element area) {
    return area["MaxLgInt"].number() >= (is_strong ? 3 : 1) && area["MaxInt"] &&
           parse_intensity(area["MaxInt"].text()) <= Intensity::four;
  });
  const std::string expected = std::to_string((is_strong ? 3 : 1) + (is_weakly_felt ? 1 : 0));
  s.expect(s["LgCategory"].text() == expected, s["LgCategory"],
           "LgCategory " + s["LgCategory"].shown(), expected + ", from the observations");
}

void seven_bands(const Site& s) {
  for (const std::string_view name : {"LgIntPerPeriod", "SvaPerPeriod"}) {
    std::string bands;
    for (const Element band : s.all(name))
      bands += band.attribute("PeriodUnit") == "秒台" ? band.attribute("PeriodicBand") : "?";
    s.expect(bands == "1234567", s, text::concat({name, " for bands ", text::quoted(bands)}),
             "1 to 7 in order, in 秒台");
  }
}

Check highest_band(std::string_view whole, std::string_view part) {
  return [=](const Site& s) {
    std::optional<double> highest;
    for (const Element band : s.all(part)) highest = std::max(highest, band.number());
    if (highest && s[whole])
      s.expect(s[whole].number() == highest, s[whole], s[whole].shown(),
               text::format_number(*highest) + ", the highest of its bands");
  };
}

/// JMA's classes begin at these responses, in cm/s. A value at a threshold may have been rounded up
/// to it.
void class_of_response(const Site& s) {
  constexpr std::array thresholds = {5.0, 15.0, 50.0, 100.0};
  const std::optional<double> sva = s["Sva"].number();
  if (!sva || !s["LgInt"].number()) return;
  const auto least =
      static_cast<double>(std::ranges::lower_bound(thresholds, *sva) - thresholds.begin());
  const auto most =
      static_cast<double>(std::ranges::upper_bound(thresholds, *sva) - thresholds.begin());
  s.expect(s["LgInt"].number() >= least && s["LgInt"].number() <= most, s["LgInt"],
           s["LgInt"].shown(),
           "class " + text::format_number(most) + " for Sva " + s["Sva"].shown());
}

}  // namespace

std::vector<Rule> long_period_rules() {
  return {
      {"long-period.value", error, "II.(i) C.(g) 2-1-3", "A long-period class is from 0 to 4.",
       "VXSE62", "MaxLgInt LgInt LgIntPerPeriod", one_of("0 1 2 3 4")},
      {"long-period.maximum", error, "II.(i) C.(g) 2-1",
       "Each MaxLgInt is the highest class within it.", "VXSE62", "Observation Pref Pref/Area",
       is_maximum("MaxLgInt", "LgInt")},
      {"long-period.category", error, "II.(i) C.(g) 2-1-4",
       "LgCategory follows from the observations.", "VXSE62", "Observation", category},
      {"long-period.station-parts", error, "II.(i) C.(g) 2-1-5-4-4",
       "A station has a class and a response.", "VXSE62", "IntensityStation",
       has_children("LgInt Sva")},
      {"long-period.bands", warning, "II.(i) C.(g) 2-1-5-4-4", "A station has the seven bands.",
       "VXSE62", "IntensityStation", seven_bands},
      {"long-period.band-maximum", error, "II.(i) C.(g) 2-1-5-4-4",
       "A station's class is the highest of its bands.", "VXSE62", "IntensityStation",
       highest_band("LgInt", "LgIntPerPeriod")},
      {"long-period.response-maximum", warning, "II.(i) C.(g) 2-1-5-4-4",
       "A station's response is the highest of its bands.", "VXSE62", "IntensityStation",
       highest_band("Sva", "SvaPerPeriod")},
      {"long-period.response", warning, "II.(i) C.(g) 2-1-5-4-4",
       "A station's class is that of its response: 5, 15, 50 and 100 cm/s.", "VXSE62",
       "IntensityStation", class_of_response},
      {"long-period.unit", error, "II.(i) C.(g) 2-1-5-4-4", "A response is in cm/s.", "VXSE62",
       "Sva SvaPerPeriod", attribute_is("unit", "cm/s")},
      {"long-period.headline", error, "I.(ii) 11-2(3)", "The headline has the body's classes.",
       "VXSE62", "Observation", agrees_with_headline("長周期地震動階級", "MaxLgInt", "1")},
  };
}

}  // namespace denbun::rule
