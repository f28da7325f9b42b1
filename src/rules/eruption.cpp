#include "model/volcano_words.hpp"
#include "rules/rule.hpp"
#include "support/iso6709.hpp"

namespace denbun::rule {
namespace {

void same_instant(const Site& s) {
  const Element local = s["EventDateTime"];
  const Element utc = s["EventDateTimeUTC"];
  if (local.time() && utc.time())
    s.expect(local.time() == utc.time(), utc, utc.shown(), "the instant of " + local.shown());
}

void plume_height(const Site& s) {
  const std::string_view condition = s.attribute("condition");
  s.expect(
      s.number() ? s.number() >= 0 && !is_among(condition, "噴煙なし 不明") : !condition.empty(), s,
      s.shown() + " with condition " + text::quoted(condition),
      "a height, or a condition that says why there is none");
}

void plume_condition(const Site& s) {
  if (!s.attribute("condition").empty())
    attribute_is("condition", "上昇中 雲に入る 以上 噴煙なし 不明")(s);
}

void direction(const Site& s) {
  const bool is_known = vocabulary::meaning(vocabulary::headings, s.text()).has_value();
  s.expect(is_known || (s.text().empty() && !s.attribute("condition").empty()),
           "a direction, or a condition that says why there is none");
}

void closed_ring(const Site& s) {
  const std::vector<Point> points = iso6709::read_points(s.text()).value_or(std::vector<Point>{});
  s.expect(points.size() > 3 && points.front().latitude == points.back().latitude &&
               points.front().longitude == points.back().longitude,
           "a closed ring of ISO 6709 points");
}

}  // namespace

std::vector<Rule> eruption_rules() {
  constexpr std::string_view plume_heights = "PlumeHeightAboveCrater PlumeHeightAboveSeaLevel";
  constexpr std::string_view ash_forecasts = "VFVO53 VFVO54 VFVO55";
  return {
      {"eruption.utc", error, "dictionary jmx_volc", "An eruption's two times are one instant.",
       "VF", "EventTime", same_instant},
      {"eruption.target-time", warning, "I.(ii) 3", "The target time is the eruption's.",
       "VFVO52 VFVO56 VFVO60", "Item/EventTime/EventDateTime",
       [](const Site& s) { s.expect(s.time() == s.header.target_time, "Head/TargetDateTime"); }},
      {"eruption.plume-height", warning, "dictionary jmx_eb",
       "A plume has a height or says why not.", "VF", plume_heights, plume_height},
      {"eruption.plume-condition", warning, "dictionary jmx_eb",
       "A plume height's condition is one of five words.", "VF", plume_heights, plume_condition},
      {"eruption.plume-unit", error, "dictionary jmx_eb", "A height is in metres or feet.", "VF",
       "PlumeHeightAboveCrater PlumeHeightAboveSeaLevel WindHeightAboveSeaLevel",
       attribute_is("unit", "m FT")},
      {"eruption.direction", warning, "dictionary jmx_eb",
       "A direction is a known word, or its absence is explained.", "VF", "PlumeDirection",
       direction},
      {"eruption.wind", error, "dictionary jmx_eb",
       "A wind has a direction from 0 to 360 and a speed from 0.", "VF", "WindDegree WindSpeed",
       [](const Site& s) {
         s.expect(s.text().empty() ||
                      (s.number() >= 0 && (s.name() == "WindSpeed" || s.number() <= 360)),
                  s.name() == "WindSpeed" ? "0 or more" : "0 to 360");
       }},
      {"ash.type", warning, "dictionary jmx_volc",
       "The forecast is of the kind that the title names.", ash_forecasts, "AshInfos",
       [](const Site& s) { attribute_is("type", s.header.control_title)(s); }},
      {"ash.expiry", warning, "I.(ii) 5", "An ash-fall forecast expires.", ash_forecasts,
       "AshInfos",
       [](const Site& s) {
         s.expect(s.header.valid_until.has_value(), s, "no ValidDateTime", "one");
       }},
      {"ash.period", error, "dictionary jmx_volc", "A period ends after it starts.", ash_forecasts,
       "AshInfo", runs_forward("StartTime", "EndTime")},
      {"ash.zone", error, "dictionary jmx_volc", "Each fall has the ground that it reaches.",
       ash_forecasts, "AshInfo/Item/Kind", has_children("Property")},
      {"ash.polygon", warning, "dictionary jmx_volc", "A polygon is a closed ring.", ash_forecasts,
       "Polygon", closed_ring},
      {"ash.units", warning, "dictionary jmx_volc",
       "Sizes are in g/m2, mm or cm, and distances in km.", ash_forecasts,
       "Property/Size Property/Distance",
       [](const Site& s) { attribute_is("unit", s.name() == "Size" ? "g/m2 mm cm" : "km")(s); }},
  };
}

}  // namespace denbun::rule
