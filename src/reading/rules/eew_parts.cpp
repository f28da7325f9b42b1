// The rules for which parts of an early warning come together.
#include "rules/eew_area.hpp"

namespace denbun::rule {
namespace {

/// The classes came with version 1.2 of the format, as VXSE45 did.
bool has_long_period_classes(const Site& site) {
  const bool is_of_2023 = site.is_type("VXSE45") || site.header.info_kind_version >= "1.2";
  return is_of_2023 && is_located(site) && !is_deep(site);
}

void long_period_change(const Site& site) {
  (site.parent()["ForecastLgInt"] ? has_children : lacks_children)("MaxLgIntChange")(site);
}

void change_and_reason(const Site& site) {
  const Element reason = site["MaxIntChangeReason"];
  // JMA's samples give no reason for a change of the long-period class alone.
  if (is_among(site["MaxLgIntChange"].text(), "1 2")) return;
  const bool has_changed = site["MaxIntChange"].text() != "0";
  site.expect(reason && has_changed == (reason.text() != "0"), reason,
              "the reason " + reason.shown(),
              has_changed ? "one for the change" : "'0', since nothing changed");
}

void one_value(const Site& site) {
  site.expect(site["To"].text() == site["From"].text() || site["To"].text() == "over", site["To"],
              site["To"].shown(), "the same as From, or 'over'");
}

void arrival_ahead(const Site& site) {
  const Element time = site["ArrivalTime"];
  if (!kind_of(site).ends_with('0') || !time.time()) return;
  site.expect(time.time() >= site.header.report_time - std::chrono::seconds{2}, time, time.shown(),
              "a time that has not passed");
}

bool has_no_warning(const Site& site) {
  return site.header.headline_items.empty() &&
         std::ranges::none_of(site.body.all("Intensity/Forecast/Pref/Area"), is_warned);
}

}  // namespace

std::vector<Rule> eew_part_rules() {
  return {
      {.id = "eew.long-period-due",
       .severity = warning,
       .section = "II.(i) B.(a) 2-1-3",
       .summary = "Since 2023, a forecast from a located source has long-period classes.",
       .types = "VXSE43 VXSE45",
       .at = "Forecast Forecast/Pref/Area",
       .check = when(has_long_period_classes, has_children("ForecastLgInt"))},
      {.id = "eew.long-period-change",
       .severity = warning,
       .section = "II.(i) B.(a) 2-1-4-2",
       .summary = "The change of the long-period class comes with the class.",
       .types = "VXSE43 VXSE45",
       .at = "Appendix",
       .check = long_period_change},
      {.id = "eew.change-reason",
       .severity = warning,
       .section = "II.(i) B.(a) 2-1-4-3",
       .summary = "A reason is given just when the forecast has changed.",
       .types = "VXSE4",
       .at = "Appendix",
       .check = change_and_reason},
      {.id = "eew.nationwide-range",
       .severity = warning,
       .section = "II.(i) B.(a) 2-1-2, 2-1-3",
       .summary = "A nationwide forecast is one value, or that and over.",
       .types = "VXSE4",
       .at = "Forecast/ForecastInt Forecast/ForecastLgInt",
       .check = one_value},
      {.id = "eew.one-region",
       .severity = warning,
       .section = "II.(i) B.(a) 2-1-5-3",
       .summary = "Each Pref of a forecast has one region.",
       .types = "VXSE4",
       .at = "Forecast/Pref",
       .check = count_is("Area", 1)},
      {.id = "eew.code-define",
       .severity = warning,
       .section = "II.(i) B.(a) 2-1-1",
       .summary = "A forecast with regions says which code tables it uses.",
       .types = "VXSE4",
       .at = "Forecast",
       .check = when(has("Pref"), has_children("CodeDefine"))},
      {.id = "eew.arrival-ahead",
       .severity = warning,
       .section = "II.(i) B.(a) 2-1-5-3-6",
       .summary = "Shaking that has not arrived has a time that has not passed.",
       .types = "VXSE4",
       .at = "Forecast/Pref/Area",
       .check = arrival_ahead},
      {.id = "eew.comment-use",
       .severity = warning,
       .section = "II.(i) B.(a) 4",
       .summary = "Only a warning has comments.",
       .types = "VXSE4",
       .at = "Comments",
       .check = when(has_no_warning, is_absent("without a warning"))},
      {.id = "eew.realtime-parts",
       .severity = warning,
       .section = "II.(i) B.(a) 2-2-2-1-1-1",
       .summary = "A real-time station has an intensity and its instrumental value.",
       .types = "VXSE47",
       .at = "IntensityStation",
       .check = has_children("Int K")},
      {.id = "eew.realtime-levels",
       .severity = warning,
       .section = "II.(i) B.(a) 2-2-2",
       .summary = "Real-time stations stand under prefectures, regions and towns.",
       .types = "VXSE47",
       .at = "Observation Pref",
       .check =
           [](const Site& site) {
             has_children(site.name() == "Pref" ? "Area/City/IntensityStation" : "Pref")(site);
           }},
  };
}

}  // namespace denbun::rule
