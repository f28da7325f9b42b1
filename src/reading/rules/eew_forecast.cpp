// The rules for the forecasts of an early warning.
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
  return [=](const Site& site) {
    const std::string allowed = text::concat({steps, site.name() == "To" ? " over 不明" : " 不明"});
    one_of(allowed)(site);
  };
}

void range_order(const Site& site) {
  site.expect(!step(site["To"]) || step(site["From"]) <= step(site["To"]), site,
              "From " + site["From"].shown() + " and To " + site["To"].shown(),
              "From not above To");
}

void nationwide_maximum(const Site& site) {
  for (const Element range : site.parent().all(text::concat({"Pref/Area/", site.name()}))) {
    const auto highest = std::max(step(range["From"]), step(range["To"]));
    site.expect(!step(site["To"]) || highest <= step(site["To"]), range,
                "up to " + range["To"].shown(),
                "no more than the nationwide " + site["To"].shown());
  }
}

void kind_name(const Site& site) {
  if (!is_among(site["Code"].text(), "00 01 09 10 11 19")) return;
  const std::string_view name =
      site["Code"].text().starts_with('1') ? vocabulary::eew_warning : vocabulary::eew_forecast;
  site.expect(site["Name"].text() == name, site["Name"], site["Name"].shown(),
              text::quoted(name) + " for code " + site["Code"].shown());
}

void arrival_by_kind(const Site& site) {
  if (!is_among(kind_of(site), "00 01 09 10 11 19")) return;
  const bool has_arrived = kind_of(site).ends_with('1');
  const std::string_view other = has_arrived ? "ArrivalTime" : "Condition";
  site.expect(!site[other], site[other], text::concat({other, " under kind ", kind_of(site)}),
              has_arrived ? "Condition" : "ArrivalTime");
}

void plum_only(const Site& site) {
  if (site.body["Earthquake/Condition"].text() == vocabulary::assumed_source)
    site.expect(site.text().ends_with('9'), "09 or 19: an assumed source allows only PLUM");
}

void region_threshold(const Site& site) {
  const bool is_strong =
      std::max(step(site["ForecastInt/From"]), step(site["ForecastInt/To"])) >= Intensity::four ||
      !step(site["ForecastInt/To"]);
  const bool is_slow =
      std::max(step(site["ForecastLgInt/From"]), step(site["ForecastLgInt/To"])) >= Intensity::one;
  site.expect(is_strong || is_slow || is_warned(site), site,
              "intensity " + site["ForecastInt/To"].shown(), "4 or more, or a long-period class");
}

void region_prefecture(const Site& site) {
  const auto entry = site.codes.find("region", site["Code"].text());
  if (entry && !entry->parent.empty())
    site.expect(entry->parent == site.parent()["Code"].text(), site,
                "prefecture " + site.parent()["Code"].shown(), entry->parent);
}

void three_lists(const Site& site) {
  std::set<std::string_view> lists;
  for (const Element list : site.all("Information")) lists.insert(list.attribute("type"));
  site.expect(lists.size() == 3 || (lists.empty() && !site.is_type("VXSE43")), site,
              std::to_string(lists.size()) + " lists", "districts, prefectures and regions");
}

void headline_kind(const Site& site) {
  const std::string kind = text::concat({site["Code"].text(), " ", site["Name"].text()});
  site.expect(kind == "31 緊急地震速報（警報）" || (kind == "00 なし" && site.name() == "LastKind"),
              site, text::quoted(kind), "'31 緊急地震速報（警報）', or '00 なし' in LastKind");
}

void headline_regions(const Site& site) {
  std::set<std::string_view> listed;
  for (const HeadlineItem& item : site.header.headline_items) {
    for (const CodeName& area : item.areas) listed.insert(area.code);
  }
  for (const Element area : site.all("Pref/Area")) {
    const bool is_listed = listed.contains(area["Code"].text());
    site.expect(is_listed == is_warned(area), area,
                text::concat({"kind ", kind_of(area),
                              is_listed ? " for a region that the headline warns"
                                        : " for a region that the headline omits"}),
                "the headline and the body to agree");
  }
}

void warning_comment(const Site& site) {
  const bool has_warning = std::ranges::any_of(site.all("Intensity/Forecast/Pref/Area"), is_warned);
  const Element code = site["Comments/WarningComment/Code"];
  site.expect(!has_warning || code.text() == "0201", code, "comment code " + code.shown(),
              "0201 with a warning");
}

void realtime_step(const Site& site) {
  if (!site["K"].number() || !step(site["Int"])) return;
  const Intensity expected = intensity_from_instrumental(*site["K"].number());
  site.expect(step(site["Int"]) == expected, site["Int"], site["Int"].shown(),
              text::concat({to_string(expected), " for K ", site["K"].text()}));
}

}  // namespace

std::vector<Rule> eew_forecast_rules() {
  constexpr std::string_view region = "Forecast/Pref/Area";
  return {
      {.id = "eew.intensity-part",
       .severity = error,
       .section = "II.(i) B.(a) 2-1, 2-2",
       .summary = "VXSE47 has observations; the others have forecasts.",
       .types = "VXSE4",
       .at = "Intensity",
       .check =
           [](const Site& site) {
             lacks_children(site.is_type("VXSE47") ? "Forecast" : "Observation")(site);
           }},
      {.id = "eew.forecast-parts",
       .severity = error,
       .section = "II.(i) B.(a) 2-1-2",
       .summary = "A forecast has a nationwide intensity.",
       .types = "VXSE4",
       .at = "Forecast",
       .check = has_children("ForecastInt")},
      {.id = "eew.intensity-value",
       .severity = error,
       .section = "II.(i) B.(a) 2-1-2",
       .summary = "A bound is on the intensity scale, or 不明; To may be over.",
       .types = "VXSE4",
       .at = "ForecastInt/*",
       .check = bound_among("0 1 2 3 4 5- 5+ 6- 6+ 7")},
      {.id = "eew.long-period-value",
       .severity = error,
       .section = "II.(i) B.(a) 2-1-3",
       .summary = "A bound is a long-period class, or 不明; To may be over.",
       .types = "VXSE4",
       .at = "ForecastLgInt/*",
       .check = bound_among("0 1 2 3 4")},
      {.id = "eew.range-bounds",
       .severity = error,
       .section = "II.(i) B.(a) 2-1-2",
       .summary = "A range has both bounds.",
       .types = "VXSE4",
       .at = "ForecastInt ForecastLgInt",
       .check = has_children("From To")},
      {.id = "eew.range-order",
       .severity = error,
       .section = "II.(i) B.(a) 2-1-2",
       .summary = "From is not above To.",
       .types = "VXSE4",
       .at = "ForecastInt ForecastLgInt",
       .check = range_order},
      {.id = "eew.maximum",
       .severity = error,
       .section = "II.(i) B.(a) 2-1-2, 2-1-3",
       .summary = "No region's forecast is above the nationwide one.",
       .types = "VXSE4",
       .at = "Forecast/ForecastInt Forecast/ForecastLgInt",
       .check = nationwide_maximum},
      {.id = "eew.long-period-use",
       .severity = warning,
       .section = "II.(i) B.(a) 2-1-3",
       .summary = "VXSE44 has no long-period classes.",
       .types = "VXSE44",
       .at = "Forecast Forecast/Pref/Area Appendix",
       .check = lacks_children("ForecastLgInt MaxLgIntChange")},
      {.id = "eew.change",
       .severity = warning,
       .section = "II.(i) B.(a) 2-1-4",
       .summary = "A change and its reason are listed digits.",
       .types = "VXSE4",
       .at = "Appendix/*",
       .check =
           [](const Site& site) {
             one_of(site.name().ends_with("Reason") ? "0 1 2 3 4 9" : "0 1 2")(site);
           }},
      {.id = "eew.region-parts",
       .severity = error,
       .section = "II.(i) B.(a) 2-1-5-3",
       .summary = "A region has a kind and an intensity.",
       .types = "VXSE4",
       .at = region,
       .check = has_children("Category ForecastInt")},
      {.id = "eew.region-repeated",
       .severity = error,
       .section = "II.(i) B.(a) 2-1-5",
       .summary = "A region has one forecast.",
       .types = "VXSE4",
       .at = "Forecast",
       .check = distinct("Pref/Area/Code")},
      {.id = "eew.region-threshold",
       .severity = warning,
       .section = "II.(i) B.(a) 2-1-5",
       .summary = "A region is listed from intensity 4 or long-period class 1.",
       .types = "VXSE4",
       .at = region,
       .check = region_threshold},
      {.id = "eew.region-code",
       .severity = warning,
       .section = "II.(i) B.(a) 2-1-5-3-2",
       .summary = "A region is in the table.",
       .types = "VXSE4",
       .at = region,
       .check = in_table("region")},
      {.id = "eew.prefecture-code",
       .severity = warning,
       .section = "II.(i) B.(a) 2-1-5-2",
       .summary = "A prefecture is in the table.",
       .types = "VXSE4",
       .at = "Forecast/Pref",
       .check = in_table("eew_prefecture")},
      {.id = "eew.region-prefecture",
       .severity = warning,
       .section = "II.(i) B.(a) 2-1-5-3",
       .summary = "A region is under its own prefecture.",
       .types = "VXSE4",
       .at = region,
       .check = region_prefecture},
      {.id = "eew.kind-code",
       .severity = warning,
       .section = "II.(i) B.(a) 2-1-5-3-3",
       .summary = "A region's kind is in the table.",
       .types = "VXSE4",
       .at = "Category/Kind/Code",
       .check = one_of("00 01 09 10 11 19")},
      {.id = "eew.kind-name",
       .severity = error,
       .section = "II.(i) B.(a) 2-1-5-3-3",
       .summary = "A kind's name and code agree on forecast or warning.",
       .types = "VXSE4",
       .at = "Category/Kind",
       .check = kind_name},
      {.id = "eew.arrival-both",
       .severity = error,
       .section = "II.(i) B.(a) 2-1-5-3-6",
       .summary = "A region has ArrivalTime or Condition, not both.",
       .types = "VXSE4",
       .at = region,
       .check =
           [](const Site& site) {
             site.expect(!site["ArrivalTime"] || !site["Condition"], site,
                         "ArrivalTime and Condition", "one of them");
           }},
      {.id = "eew.arrival-missing",
       .severity = warning,
       .section = "II.(i) B.(a) 2-1-5-3-6",
       .summary = "A region has ArrivalTime or Condition.",
       .types = "VXSE4",
       .at = region,
       .check =
           [](const Site& site) {
             site.expect(site["ArrivalTime"] || site["Condition"], site,
                         "neither ArrivalTime nor Condition", "one of them");
           }},
      {.id = "eew.arrival-kind",
       .severity = error,
       .section = "II.(i) B.(a) 2-1-5-3-6, -7",
       .summary = "Only a region whose kind says arrived is marked arrived, and it has no time.",
       .types = "VXSE4",
       .at = region,
       .check = arrival_by_kind},
      {.id = "eew.region-condition",
       .severity = warning,
       .section = "II.(i) B.(a) 2-1-5-3-7",
       .summary = "The only condition of a region is 既に主要動到達と推測.",
       .types = "VXSE4",
       .at = "Pref/Area/Condition",
       .check = one_of(vocabulary::already_arrived)},
      {.id = "eew.assumed-plum",
       .severity = warning,
       .section = "II.(i) B.(a) 1",
       .summary = "With an assumed source, every region's forecast is PLUM's.",
       .types = "VXSE4",
       .at = "Category/Kind/Code",
       .check = plum_only},
      {.id = "eew.headline-lists",
       .severity = error,
       .section = "I.(ii) 11-2(2)",
       .summary = "A warning lists districts, prefectures and regions.",
       .types = "VXSE43 VXSE45",
       .at = "Headline",
       .check = three_lists},
      {.id = "eew.headline-kind",
       .severity = error,
       .section = "I.(ii) 11-2(2)-1",
       .summary = "A headline's kind is the warning; the one before may be none.",
       .types = "VXSE4",
       .at = "Information/Item/Kind Information/Item/LastKind",
       .check = headline_kind},
      {.id = "eew.headline-regions",
       .severity = error,
       .section = "I.(ii) 11-2(2)",
       .summary = "The headline and the body warn the same regions.",
       .types = "VXSE43 VXSE45",
       .at = "Forecast",
       .check = headline_regions},
      {.id = "eew.warning-comment",
       .severity = warning,
       .section = "II.(i) B.(a) 4",
       .summary = "A warning carries comment 0201.",
       .types = "VXSE4",
       .at = "Body",
       .check = warning_comment},
      {.id = "eew.realtime-value",
       .severity = error,
       .section = "II.(i) B.(a) 2-2-2-1-1-1",
       .summary = "A real-time intensity is on the scale.",
       .types = "VXSE47",
       .at = "IntensityStation/Int",
       .check = one_of("0 1 2 3 4 5- 5+ 6- 6+ 7")},
      {.id = "eew.realtime-step",
       .severity = error,
       .section = "II.(i) B.(a) 2-2-2-1-1-1",
       .summary = "A real-time intensity is the step of its instrumental value.",
       .types = "VXSE47",
       .at = "IntensityStation",
       .check = realtime_step},
  };
}

}  // namespace denbun::rule
