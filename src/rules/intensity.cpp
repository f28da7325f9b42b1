#include <algorithm>

#include "model/vocabulary.hpp"
#include "rules/maxima.hpp"

namespace denbun::rule {
namespace {

constexpr std::string_view observed = "VXSE51 VXSE53 VXSE62";

void unreported_city(const Site& s) {
  const bool has_gap = std::ranges::any_of(s.all("IntensityStation/Int"), [](Element value) {
    return value.text() == vocabulary::unreported;
  });
  const bool is_due = has_gap && parse_intensity(s["MaxInt"].text()) < Intensity::five_lower;
  s.expect(
      is_due == bool(s["Condition"]), s, "Condition " + s["Condition"].shown(),
      is_due ? "'震度５弱以上未入電': a station is unreported, and the rest are below 5-" : "none");
}

void levels(const Site& s) {
  if (s.is_type("VXSE51")) return lacks_children("City IntensityStation")(s);
  has_children(s.is_type("VXSE53") ? "City/IntensityStation" : "IntensityStation")(s);
}

void no_repeats(const Site& s) {
  for (const std::string_view path :
       {"Pref/Code", "Pref/Area/Code", "Pref/Area/City/Code",
        "Pref/Area/City/IntensityStation/Code", "Pref/Area/IntensityStation/Code"})
    distinct(path)(s);
}

void place_code(const Site& s) {
  const std::string_view stations = s.is_type("VXSE62")   ? "long_period_station"
                                    : s.is_type("VXSE47") ? "realtime_station"
                                                          : "intensity_station";
  expect_in_table(s, s,
                  s.name() == "Pref"   ? "prefecture"
                  : s.name() == "Area" ? "region"
                  : s.name() == "City" ? "city"
                                       : stations);
}

}  // namespace

std::vector<Rule> intensity_rules() {
  return {
      {"intensity.part", error, "II.(i) C.(c) 2-1",
       "Earthquake information has observations, not forecasts.", observed, "Intensity",
       [](const Site& s) {
         s.expect(s["Observation/Pref"] && !s["Forecast"], s,
                  s["Forecast"] ? "Forecast" : "no prefecture", "an Observation with prefectures");
       }},
      {"intensity.value", error, "II.(i) C.(c) 2-1-2", "A maximum intensity is from 1 to 7.",
       observed, "MaxInt", one_of("1 2 3 4 5- 5+ 6- 6+ 7")},
      {"intensity.station-value", error, "II.(i) C.(c) 2-1-3-3-3-3",
       "A station's intensity is on the scale, or unreported.", observed, "IntensityStation/Int",
       one_of("0 1 2 3 4 5- 5+ 6- 6+ 7 震度５弱以上未入電")},
      {"intensity.station-parts", error, "II.(i) C.(c) 2-1-3-3-3-3", "A station has an intensity.",
       "VXSE53", "IntensityStation", has_children("Int")},
      {"intensity.bulletin-value", warning, "II.(i) C.(a) 1-1-2",
       "A bulletin lists intensity 3 and above.", "VXSE51", "MaxInt",
       [](const Site& s) { s.expect(!is_among(s.text(), "1 2"), "3 or more"); }},
      {"intensity.maximum", error, "II.(i) C.(c) 2-1",
       "Each MaxInt is the highest intensity within it.", observed,
       "Observation Pref Pref/Area City", is_maximum("MaxInt", "Int")},
      {"intensity.condition", warning, "II.(i) C.(c) 2-1-3-3-3",
       "The only condition of a city is 震度５弱以上未入電.", observed, "City/Condition",
       one_of(vocabulary::unreported)},
      {"intensity.unreported", error, "II.(i) C.(c) 2-1-3-3-3",
       "A city is marked unreported just when a station is and the others are below 5-.", "VXSE53",
       "City", unreported_city},
      {"intensity.revise", warning, "II.(i) C.(c) 2-1-3-2",
       "A revision is an addition, or upward or downward.", observed, "Revise",
       one_of("追加 上方修正 下方修正")},
      {"intensity.levels", warning, "II.(i) C.(a), (c), (g)",
       "Regions hold nothing in VXSE51, cities in VXSE53 and stations in VXSE62.", observed,
       "Pref/Area", levels},
      {"intensity.repeated", warning, "II.(i) C.(c) 2-1-3", "Each place is listed once.", observed,
       "Observation", no_repeats},
      {"intensity.code", warning, "II.(i) C.(c) 2-1-3",
       "Each place is in its table, where that is loaded.", "VXSE47 VXSE5 VXSE62",
       "Pref Pref/Area City IntensityStation", place_code},
      {"intensity.headline", error, "I.(ii) 11-2(3)",
       "The headline has the body's intensities from 3 up.", "VXSE51 VXSE53", "Observation",
       agrees_with_headline("震度", "MaxInt", "3")},
  };
}

}  // namespace denbun::rule
