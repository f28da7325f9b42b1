#include "model/vocabulary.hpp"
#include "rules/rule.hpp"
#include "support/iso6709.hpp"

namespace denbun::rule {
namespace {

bool is_assumed(Element earthquake) {
  return earthquake["Condition"].text() == vocabulary::assumed_source;
}

void assumed_values(const Site& s) {
  if (!is_assumed(s)) return;
  const Element coordinate = s["Hypocenter/Area/Coordinate"];
  const auto point = iso6709::read_point(coordinate.text());
  s.expect(point && point->height == -10'000, coordinate, coordinate.shown(),
           "the depth of an assumed source, 10 km");
  s.expect(s["Magnitude"].number() == 1.0, s["Magnitude"], s["Magnitude"].shown(),
           "the magnitude of an assumed source, 1.0");
}

void placeholder_ranks(const Site& s) {
  if (!is_assumed(s) && s["OriginTime"]) return;
  const Element accuracy = s["Hypocenter/Accuracy"];
  const std::string ranks = text::concat({accuracy["Epicenter"].attribute("rank"), " ",
                                          accuracy["Depth"].attribute("rank"), " ",
                                          accuracy["MagnitudeCalculation"].attribute("rank")});
  s.expect(!accuracy || ranks == "1 1 8", accuracy, "ranks " + ranks, "1 1 8");
  s.expect(!s["Hypocenter/Area/LandOrSea"], s["Hypocenter/Area/LandOrSea"], "LandOrSea",
           "none for a source that was not located");
}

void unmarked_placeholder(const Site& s) {
  const bool looks_assumed = s["OriginTime"] && s["Magnitude"].number() == 1.0 &&
                             s["Hypocenter/Accuracy/MagnitudeCalculation"].attribute("rank") == "8";
  s.expect(!looks_assumed || is_assumed(s), s, "M1.0 of rank 8 with no Condition",
           "Condition '仮定震源要素'");
}

void level_method(const Site& s) {
  if (s["OriginTime"]) return;
  s.expect(!s["Magnitude"].number(), s["Magnitude"], s["Magnitude"].shown(),
           "NaN, since there is no OriginTime");
  s.expect(s.body["Text"] || s.is_type("VXSE47"), s, "no Text",
           "one that names the station, since there is no OriginTime");
}

void ranks(const Site& s) {
  if (s.name() == "NumberOfMagnitudeCalculation") return one_of("0 1 2 3 4 5")(s);
  attribute_is("rank",
               s.name() == "MagnitudeCalculation" ? "0 2 3 4 5 6 8" : "0 1 2 3 4 5 6 7 8")(s);
  if (s.name() == "Epicenter") attribute_is("rank2", "0 1 2 3 4 9")(s);
}

}  // namespace

std::vector<Rule> eew_source_rules() {
  return {
      {"eew.source-condition", error, "II.(i) B.(a) 1-2",
       "The only condition of a source is 仮定震源要素.", "VXSE4", "Earthquake/Condition",
       one_of(vocabulary::assumed_source)},
      {"eew.assumed-values", error, "II.(i) B.(a) 1-4, 1-5",
       "An assumed source is 10 km deep and M1.0.", "VXSE4", "Earthquake", assumed_values},
      {"eew.assumed-unmarked", error, "II.(i) B.(a) 1-2",
       "The placeholders of an assumed source are marked as such.", "VXSE4", "Earthquake",
       unmarked_placeholder},
      {"eew.placeholder-ranks", warning, "II.(i) B.(a) 1-4",
       "A source that was not located has ranks 1, 1 and 8, and no LandOrSea.", "VXSE4",
       "Earthquake", placeholder_ranks},
      {"eew.level-method", warning, "II.(i) B.(a) 1-1, 3",
       "A report with no origin time has no magnitude, and has a text.", "VXSE4", "Earthquake",
       level_method},
      {"eew.source-parts", warning, "II.(i) B.(a) 1-4",
       "A source has a hypocentre with a short name and accuracy ranks.", "VXSE4", "Earthquake",
       has_children("Hypocenter/Area/ReduceName Hypocenter/Accuracy")},
      {"eew.rank", warning, "II.(i) B.(a) 1-4-2", "Each accuracy rank is a listed one.", "VXSE4",
       "Accuracy/*", ranks},
      {"eew.accuracy-value", warning, "II.(i) B.(a) 1-4-2", "The accuracy values are NaN.", "VXSE4",
       "Accuracy/Epicenter Accuracy/Depth Accuracy/MagnitudeCalculation", one_of("NaN")},
      {"eew.final-text", warning, "II.(i) B.(a) 5",
       "NextAdvisory is the sentence that ends the reports.", "VXSE4", "NextAdvisory",
       [](const Site& s) {
         s.expect(text::contains(s.text(), "最終報"),
                  "the sentence that declares the final report (最終報)");
       }},
  };
}

}  // namespace denbun::rule
