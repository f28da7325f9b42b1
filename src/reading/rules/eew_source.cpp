// The rules for the source of an early warning.
#include "model/iso6709.hpp"
#include "model/vocabulary.hpp"
#include "rules/rule.hpp"

namespace denbun::rule {
namespace {

bool is_assumed(Element earthquake) {
  return earthquake["Condition"].text() == vocabulary::assumed_source;
}

void assumed_values(const Site& site) {
  if (!is_assumed(site)) return;
  const Element coordinate = site["Hypocenter/Area/Coordinate"];
  const auto point = iso6709::read_point(coordinate.text());
  site.expect(point && point->height == -10'000, coordinate, coordinate.shown(),
              "the depth of an assumed source, 10 km");
  site.expect(site["Magnitude"].number() == 1.0, site["Magnitude"], site["Magnitude"].shown(),
              "the magnitude of an assumed source, 1.0");
}

void placeholder_ranks(const Site& site) {
  if (!is_assumed(site) && site["OriginTime"]) return;
  const Element accuracy = site["Hypocenter/Accuracy"];
  const std::string ranks = text::concat({accuracy["Epicenter"].attribute("rank"), " ",
                                          accuracy["Depth"].attribute("rank"), " ",
                                          accuracy["MagnitudeCalculation"].attribute("rank")});
  site.expect(!accuracy || ranks == "1 1 8", accuracy, "ranks " + ranks, "1 1 8");
  site.expect(!site["Hypocenter/Area/LandOrSea"], site["Hypocenter/Area/LandOrSea"], "LandOrSea",
              "none for a source that was not located");
}

void unmarked_placeholder(const Site& site) {
  const bool looks_assumed =
      site["OriginTime"] && site["Magnitude"].number() == 1.0 &&
      site["Hypocenter/Accuracy/MagnitudeCalculation"].attribute("rank") == "8";
  site.expect(!looks_assumed || is_assumed(site), site, "M1.0 of rank 8 with no Condition",
              "Condition '仮定震源要素'");
}

void level_method(const Site& site) {
  if (site["OriginTime"]) return;
  site.expect(!site["Magnitude"].number(), site["Magnitude"], site["Magnitude"].shown(),
              "NaN, since there is no OriginTime");
  site.expect(site.body["Text"] || site.is_type("VXSE47"), site, "no Text",
              "one that names the station, since there is no OriginTime");
}

void ranks(const Site& site) {
  if (site.name() == "NumberOfMagnitudeCalculation") return one_of("0 1 2 3 4 5")(site);
  attribute_is("rank",
               site.name() == "MagnitudeCalculation" ? "0 2 3 4 5 6 8" : "0 1 2 3 4 5 6 7 8")(site);
  if (site.name() == "Epicenter") attribute_is("rank2", "0 1 2 3 4 9")(site);
}

}  // namespace

std::vector<Rule> eew_source_rules() {
  return {
      {.id = "eew.source-condition",
       .severity = error,
       .section = "II.(i) B.(a) 1-2",
       .summary = "The only condition of a source is 仮定震源要素.",
       .types = "VXSE4",
       .at = "Earthquake/Condition",
       .check = one_of(vocabulary::assumed_source)},
      {.id = "eew.assumed-values",
       .severity = error,
       .section = "II.(i) B.(a) 1-4, 1-5",
       .summary = "An assumed source is 10 km deep and M1.0.",
       .types = "VXSE4",
       .at = "Earthquake",
       .check = assumed_values},
      {.id = "eew.assumed-unmarked",
       .severity = error,
       .section = "II.(i) B.(a) 1-2",
       .summary = "The placeholders of an assumed source are marked as such.",
       .types = "VXSE4",
       .at = "Earthquake",
       .check = unmarked_placeholder},
      {.id = "eew.placeholder-ranks",
       .severity = warning,
       .section = "II.(i) B.(a) 1-4",
       .summary = "A source that was not located has ranks 1, 1 and 8, and no LandOrSea.",
       .types = "VXSE4",
       .at = "Earthquake",
       .check = placeholder_ranks},
      {.id = "eew.level-method",
       .severity = warning,
       .section = "II.(i) B.(a) 1-1, 3",
       .summary = "A report with no origin time has no magnitude, and has a text.",
       .types = "VXSE4",
       .at = "Earthquake",
       .check = level_method},
      {.id = "eew.source-parts",
       .severity = warning,
       .section = "II.(i) B.(a) 1-4",
       .summary = "A source has a hypocentre with a short name and accuracy ranks.",
       .types = "VXSE4",
       .at = "Earthquake",
       .check = has_children("Hypocenter/Area/ReduceName Hypocenter/Accuracy")},
      {.id = "eew.rank",
       .severity = warning,
       .section = "II.(i) B.(a) 1-4-2",
       .summary = "Each accuracy rank is a listed one.",
       .types = "VXSE4",
       .at = "Accuracy/*",
       .check = ranks},
      {.id = "eew.accuracy-value",
       .severity = warning,
       .section = "II.(i) B.(a) 1-4-2",
       .summary = "The accuracy values are NaN.",
       .types = "VXSE4",
       .at = "Accuracy/Epicenter Accuracy/Depth Accuracy/MagnitudeCalculation",
       .check = one_of("NaN")},
      {.id = "eew.final-text",
       .severity = warning,
       .section = "II.(i) B.(a) 5",
       .summary = "NextAdvisory is the sentence that ends the reports.",
       .types = "VXSE4",
       .at = "NextAdvisory",
       .check =
           [](const Site& site) {
             site.expect(text::contains(site.text(), "最終報"),
                         "the sentence that declares the final report (最終報)");
           }},
  };
}

}  // namespace denbun::rule
