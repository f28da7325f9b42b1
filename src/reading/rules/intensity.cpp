// The rules for observed intensities.
#include <algorithm>

#include "model/vocabulary.hpp"
#include "rules/maxima.hpp"

namespace denbun::rule {
namespace {

constexpr std::string_view observed = "VXSE51 VXSE53 VXSE62";

void unreported_city(const Site& site) {
  const bool has_gap = std::ranges::any_of(site.all("IntensityStation/Int"), [](Element value) {
    return value.text() == vocabulary::unreported;
  });
  const bool is_due = has_gap && parse_intensity(site["MaxInt"].text()) < Intensity::five_lower;
  site.expect(
      is_due == bool(site["Condition"]), site, "Condition " + site["Condition"].shown(),
      is_due ? "'震度５弱以上未入電': a station is unreported, and the rest are below 5-" : "none");
}

void levels(const Site& site) {
  if (site.is_type("VXSE51")) return lacks_children("City IntensityStation")(site);
  has_children(site.is_type("VXSE53") ? "City/IntensityStation" : "IntensityStation")(site);
}

void no_repeats(const Site& site) {
  for (const std::string_view path :
       {"Pref/Code", "Pref/Area/Code", "Pref/Area/City/Code",
        "Pref/Area/City/IntensityStation/Code", "Pref/Area/IntensityStation/Code"})
    distinct(path)(site);
}

std::string_view table_of_place(const Site& site) {
  if (site.name() == "Pref") return "prefecture";
  if (site.name() == "Area") return "region";
  if (site.name() == "City") return "city";
  if (site.is_type("VXSE62")) return "long_period_station";
  return site.is_type("VXSE47") ? "realtime_station" : "intensity_station";
}

void place_code(const Site& site) { expect_in_table(site, site, table_of_place(site)); }

}  // namespace

std::vector<Rule> intensity_rules() {
  return {
      {.id = "intensity.part",
       .severity = error,
       .section = "II.(i) C.(c) 2-1",
       .summary = "Earthquake information has observations, not forecasts.",
       .types = observed,
       .at = "Intensity",
       .check =
           [](const Site& site) {
             site.expect(site["Observation/Pref"] && !site["Forecast"], site,
                         site["Forecast"] ? "Forecast" : "no prefecture",
                         "an Observation with prefectures");
           }},
      {.id = "intensity.value",
       .severity = error,
       .section = "II.(i) C.(c) 2-1-2",
       .summary = "A maximum intensity is from 1 to 7.",
       .types = observed,
       .at = "MaxInt",
       .check = one_of("1 2 3 4 5- 5+ 6- 6+ 7")},
      {.id = "intensity.station-value",
       .severity = error,
       .section = "II.(i) C.(c) 2-1-3-3-3-3",
       .summary = "A station's intensity is on the scale, or unreported.",
       .types = observed,
       .at = "IntensityStation/Int",
       .check = one_of("0 1 2 3 4 5- 5+ 6- 6+ 7 震度５弱以上未入電")},
      {.id = "intensity.station-parts",
       .severity = error,
       .section = "II.(i) C.(c) 2-1-3-3-3-3",
       .summary = "A station has an intensity.",
       .types = "VXSE53",
       .at = "IntensityStation",
       .check = has_children("Int")},
      {.id = "intensity.bulletin-value",
       .severity = warning,
       .section = "II.(i) C.(a) 1-1-2",
       .summary = "A bulletin lists intensity 3 and above.",
       .types = "VXSE51",
       .at = "MaxInt",
       .check = [](const Site& site) { site.expect(!is_among(site.text(), "1 2"), "3 or more"); }},
      {.id = "intensity.maximum",
       .severity = error,
       .section = "II.(i) C.(c) 2-1",
       .summary = "Each MaxInt is the highest intensity within it.",
       .types = observed,
       .at = "Observation Pref Pref/Area City",
       .check = is_maximum("MaxInt", "Int")},
      {.id = "intensity.condition",
       .severity = warning,
       .section = "II.(i) C.(c) 2-1-3-3-3",
       .summary = "The only condition of a city is 震度５弱以上未入電.",
       .types = observed,
       .at = "City/Condition",
       .check = one_of(vocabulary::unreported)},
      {.id = "intensity.unreported",
       .severity = error,
       .section = "II.(i) C.(c) 2-1-3-3-3",
       .summary = "A city is marked unreported just when a station is and the others are below 5-.",
       .types = "VXSE53",
       .at = "City",
       .check = unreported_city},
      {.id = "intensity.revise",
       .severity = warning,
       .section = "II.(i) C.(c) 2-1-3-2",
       .summary = "A revision is an addition, or upward or downward.",
       .types = observed,
       .at = "Revise",
       .check = one_of("追加 上方修正 下方修正")},
      {.id = "intensity.levels",
       .severity = warning,
       .section = "II.(i) C.(a), (c), (g)",
       .summary = "Regions hold nothing in VXSE51, cities in VXSE53 and stations in VXSE62.",
       .types = observed,
       .at = "Pref/Area",
       .check = levels},
      {.id = "intensity.repeated",
       .severity = warning,
       .section = "II.(i) C.(c) 2-1-3",
       .summary = "Each place is listed once.",
       .types = observed,
       .at = "Observation",
       .check = no_repeats},
      {.id = "intensity.code",
       .severity = warning,
       .section = "II.(i) C.(c) 2-1-3",
       .summary = "Each place is in its table, where that is loaded.",
       .types = "VXSE47 VXSE5 VXSE62",
       .at = "Pref Pref/Area City IntensityStation",
       .check = place_code},
      {.id = "intensity.headline",
       .severity = error,
       .section = "I.(ii) 11-2(3)",
       .summary = "The headline has the body's intensities from 3 up.",
       .types = "VXSE51 VXSE53",
       .at = "Observation",
       .check = agrees_with_headline("震度", "MaxInt", "3")},
  };
}

}  // namespace denbun::rule
