#include <algorithm>
#include <set>

#include "model/derive.hpp"
#include "model/vocabulary.hpp"
#include "rules/eew_area.hpp"
#include "rules/rule.hpp"

namespace denbun::rule {
namespace {

/// Long-period classes are spelt as the lowest intensities are, so one reading ranks both.
std::optional<Intensity> step(Element bound) { return parse_intensity(bound.text()); }

Check bound_among(std::string_view steps) {
  return [=](const Site& s) {
    const std::string allowed = text::concat({steps, s.name() == "To" ? " over 不明" : " 不明"});
    one_of(allowed)(s);
  };
}

void range_order(const Site& s) {
  s.expect(!step(s["To"]) || step(s["From"]) <= step(s["To"]), s,
           "From " + s["From"].shown() + " and To " + s["To"].shown(), "From not above To");
}

void nationwide_maximum(const Site& s) {
  for (const Element range : s.parent().all(text::concat({"Pref/Area/", s.name()}))) {
    const auto highest = std::max(step(range["From"]), step(range["To"]));
    s.expect(!step(s["To"]) || highest <= step(s["To"]), range, "up to " + range["To"].shown(),
             "no more than the nationwide " + s["To"].shown());
  }
}

void kind_name(const Site& s) {
  if (!is_among(s["Code"].text(), "00 01 09 10 11 19")) return;
  const std::string_view name =
      s["Code"].text().starts_with('1') ? vocabulary::eew_warning : vocabulary::eew_forecast;
  s.expect(s["Name"].text() == name, s["Name"], s["Name"].shown(),
           text::quoted(name) + " for code " + s["Code"].shown());
}

void arrival_by_kind(const Site& s) {
  if (!is_among(kind_of(s), "00 01 09 10 11 19")) return;
  const bool has_arrived = kind_of(s).ends_with('1');
  const std::string_view other = has_arrived ? "ArrivalTime" : "Condition";
  s.expect(!s[other], s[other], text::concat({other, " under kind ", kind_of(s)}),
           has_arrived ? "Condition" : "ArrivalTime");
}

void plum_only(const Site& s) {
  if (s.body["Earthquake/Condition"].text() == vocabulary::assumed_source)
    s.expect(s.text().ends_with('9'), "09 or 19: an assumed source allows only PLUM");
}

void region_threshold(const Site& s) {
  const bool is_strong =
      std::max(step(s["ForecastInt/From"]), step(s["ForecastInt/To"])) >= Intensity::four ||
      !step(s["ForecastInt/To"]);
  const bool is_slow =
      std::max(step(s["ForecastLgInt/From"]), step(s["ForecastLgInt/To"])) >= Intensity::one;
  s.expect(is_strong || is_slow || is_warned(s), s, "intensity " + s["ForecastInt/To"].shown(),
           "4 or more, or a long-period class");
}

void region_prefecture(const Site& s) {
  const auto entry = s.codes.find("region", s["Code"].text());
  if (entry && !entry->parent.empty())
    s.expect(entry->parent == s.parent()["Code"].text(), s,
             "prefecture " + s.parent()["Code"].shown(), entry->parent);
}

void three_lists(const Site& s) {
  std::set<std::string_view> lists;
  for (const Element list : s.all("Information")) lists.insert(list.attribute("type"));
  s.expect(lists.size() == 3 || (lists.empty() && !s.is_type("VXSE43")), s,
           std::to_string(lists.size()) + " lists", "districts, prefectures and regions");
}

void headline_kind(const Site& s) {
  const std::string kind = text::concat({s["Code"].text(), " ", s["Name"].text()});
  s.expect(kind == "31 緊急地震速報（警報）" || (kind == "00 なし" && s.name() == "LastKind"), s,
           text::quoted(kind), "'31 緊急地震速報（警報）', or '00 なし' in LastKind");
}

void headline_regions(const Site& s) {
  std::set<std::string_view> listed;
  for (const HeadlineItem& item : s.header.headline_items) {
    for (const CodeName& area : item.areas) listed.insert(area.code);
  }
  for (const Element area : s.all("Pref/Area")) {
    const bool is_listed = listed.contains(area["Code"].text());
    s.expect(is_listed == is_warned(area), area,
             text::concat({"kind ", kind_of(area),
                           is_listed ? " for a region that the headline warns"
                                     : " for a region that the headline omits"}),
             "the headline and the body to agree");
  }
}

void warning_comment(const Site& s) {
  const bool has_warning = std::ranges::any_of(s.all("Intensity/Forecast/Pref/Area"), is_warned);
  const Element code = s["Comments/WarningComment/Code"];
  s.expect(!has_warning || code.text() == "0201", code, "comment code " + code.shown(),
           "0201 with a warning");
}

void realtime_step(const Site& s) {
  if (!s["K"].number() || !step(s["Int"])) return;
  const Intensity expected = intensity_from_instrumental(*s["K"].number());
  s.expect(step(s["Int"]) == expected, s["Int"], s["Int"].shown(),
           text::concat({to_string(expected), " for K ", s["K"].text()}));
}

}  // namespace

std::vector<Rule> eew_forecast_rules() {
  constexpr std::string_view region = "Forecast/Pref/Area";
  return {
      {"eew.intensity-part", error, "II.(i) B.(a) 2-1, 2-2",
       "VXSE47 has observations; the others have forecasts.", "VXSE4", "Intensity",
       [](const Site& s) { lacks_children(s.is_type("VXSE47") ? "Forecast" : "Observation")(s); }},
      {"eew.forecast-parts", error, "II.(i) B.(a) 2-1-2", "A forecast has a nationwide intensity.",
       "VXSE4", "Forecast", has_children("ForecastInt")},
      {"eew.intensity-value", error, "II.(i) B.(a) 2-1-2",
       "A bound is on the intensity scale, or 不明; To may be over.", "VXSE4", "ForecastInt/*",
       bound_among("0 1 2 3 4 5- 5+ 6- 6+ 7")},
      {"eew.long-period-value", error, "II.(i) B.(a) 2-1-3",
       "A bound is a long-period class, or 不明; To may be over.", "VXSE4", "ForecastLgInt/*",
       bound_among("0 1 2 3 4")},
      {"eew.range-bounds", error, "II.(i) B.(a) 2-1-2", "A range has both bounds.", "VXSE4",
       "ForecastInt ForecastLgInt", has_children("From To")},
      {"eew.range-order", error, "II.(i) B.(a) 2-1-2", "From is not above To.", "VXSE4",
       "ForecastInt ForecastLgInt", range_order},
      {"eew.maximum", error, "II.(i) B.(a) 2-1-2, 2-1-3",
       "No region's forecast is above the nationwide one.", "VXSE4",
       "Forecast/ForecastInt Forecast/ForecastLgInt", nationwide_maximum},
      {"eew.long-period-use", warning, "II.(i) B.(a) 2-1-3", "VXSE44 has no long-period classes.",
       "VXSE44", "Forecast Forecast/Pref/Area Appendix",
       lacks_children("ForecastLgInt MaxLgIntChange")},
      {"eew.change", warning, "II.(i) B.(a) 2-1-4", "A change and its reason are listed digits.",
       "VXSE4", "Appendix/*",
       [](const Site& s) { one_of(s.name().ends_with("Reason") ? "0 1 2 3 4 9" : "0 1 2")(s); }},
      {"eew.region-parts", error, "II.(i) B.(a) 2-1-5-3", "A region has a kind and an intensity.",
       "VXSE4", region, has_children("Category ForecastInt")},
      {"eew.region-repeated", error, "II.(i) B.(a) 2-1-5", "A region has one forecast.", "VXSE4",
       "Forecast", distinct("Pref/Area/Code")},
      {"eew.region-threshold", warning, "II.(i) B.(a) 2-1-5",
       "A region is listed from intensity 4 or long-period class 1.", "VXSE4", region,
       region_threshold},
      {"eew.region-code", warning, "II.(i) B.(a) 2-1-5-3-2", "A region is in the table.", "VXSE4",
       region, in_table("region")},
      {"eew.prefecture-code", warning, "II.(i) B.(a) 2-1-5-2", "A prefecture is in the table.",
       "VXSE4", "Forecast/Pref", in_table("eew_prefecture")},
      {"eew.region-prefecture", warning, "II.(i) B.(a) 2-1-5-3",
       "A region is under its own prefecture.", "VXSE4", region, region_prefecture},
      {"eew.kind-code", warning, "II.(i) B.(a) 2-1-5-3-3", "A region's kind is in the table.",
       "VXSE4", "Category/Kind/Code", one_of("00 01 09 10 11 19")},
      {"eew.kind-name", error, "II.(i) B.(a) 2-1-5-3-3",
       "A kind's name and code agree on forecast or warning.", "VXSE4", "Category/Kind", kind_name},
      {"eew.arrival-both", error, "II.(i) B.(a) 2-1-5-3-6",
       "A region has ArrivalTime or Condition, not both.", "VXSE4", region,
       [](const Site& s) {
         s.expect(!s["ArrivalTime"] || !s["Condition"], s, "ArrivalTime and Condition",
                  "one of them");
       }},
      {"eew.arrival-missing", warning, "II.(i) B.(a) 2-1-5-3-6",
       "A region has ArrivalTime or Condition.", "VXSE4", region,
       [](const Site& s) {
         s.expect(s["ArrivalTime"] || s["Condition"], s, "neither ArrivalTime nor Condition",
                  "one of them");
       }},
      {"eew.arrival-kind", error, "II.(i) B.(a) 2-1-5-3-6, -7",
       "Only a region whose kind says arrived is marked arrived, and it has no time.", "VXSE4",
       region, arrival_by_kind},
      {"eew.region-condition", warning, "II.(i) B.(a) 2-1-5-3-7",
       "The only condition of a region is 既に主要動到達と推測.", "VXSE4", "Pref/Area/Condition",
       one_of(vocabulary::already_arrived)},
      {"eew.assumed-plum", warning, "II.(i) B.(a) 1",
       "With an assumed source, every region's forecast is PLUM's.", "VXSE4", "Category/Kind/Code",
       plum_only},
      {"eew.headline-lists", error, "I.(ii) 11-2(2)",
       "A warning lists districts, prefectures and regions.", "VXSE43 VXSE45", "Headline",
       three_lists},
      {"eew.headline-kind", error, "I.(ii) 11-2(2)-1",
       "A headline's kind is the warning; the one before may be none.", "VXSE4",
       "Information/Item/Kind Information/Item/LastKind", headline_kind},
      {"eew.headline-regions", error, "I.(ii) 11-2(2)",
       "The headline and the body warn the same regions.", "VXSE43 VXSE45", "Forecast",
       headline_regions},
      {"eew.warning-comment", warning, "II.(i) B.(a) 4", "A warning carries comment 0201.", "VXSE4",
       "Body", warning_comment},
      {"eew.realtime-value", error, "II.(i) B.(a) 2-2-2-1-1-1",
       "A real-time intensity is on the scale.", "VXSE47", "IntensityStation/Int",
       one_of("0 1 2 3 4 5- 5+ 6- 6+ 7")},
      {"eew.realtime-step", error, "II.(i) B.(a) 2-2-2-1-1-1",
       "A real-time intensity is the step of its instrumental value.", "VXSE47", "IntensityStation",
       realtime_step},
  };
}

}  // namespace denbun::rule
