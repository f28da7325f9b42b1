// The rules for eruptions, plumes and ash-fall forecasts.
#include "model/iso6709.hpp"
#include "model/volcano_words.hpp"
#include "rules/rule.hpp"

namespace denbun::rule {
namespace {

void same_instant(const Site& site) {
  const Element local = site["EventDateTime"];
  const Element utc = site["EventDateTimeUTC"];
  if (local.time() && utc.time())
    site.expect(local.time() == utc.time(), utc, utc.shown(), "the instant of " + local.shown());
}

void plume_height(const Site& site) {
  const std::string_view condition = site.attribute("condition");
  const bool denies_height = is_among(condition, "噴煙なし 不明");  // No plume, or unknown.
  const bool is_height = site.number() >= 0 && !denies_height;
  const bool is_explained = !site.number() && !condition.empty();
  site.expect(is_height || is_explained, site,
              site.shown() + " with condition " + text::quoted(condition),
              "a height, or a condition that says why there is none");
}

void plume_condition(const Site& site) {
  if (!site.attribute("condition").empty())
    attribute_is("condition", "上昇中 雲に入る 以上 噴煙なし 不明")(site);
}

void direction(const Site& site) {
  const bool is_known = vocabulary::meaning(vocabulary::headings, site.text()).has_value();
  site.expect(is_known || (site.text().empty() && !site.attribute("condition").empty()),
              "a direction, or a condition that says why there is none");
}

void wind(const Site& site) {
  if (site.text().empty()) return;
  if (site.name() == "WindSpeed") return site.expect(site.number() >= 0, "0 or more");
  site.expect(site.number() >= 0 && site.number() <= 360, "0 to 360");
}

void closed_ring(const Site& site) {
  const std::vector<Point> points =
      iso6709::read_points(site.text()).value_or(std::vector<Point>{});
  const bool is_closed = points.size() > 3 && points.front().latitude == points.back().latitude &&
                         points.front().longitude == points.back().longitude;
  site.expect(is_closed, "a closed ring of ISO 6709 points");
}

}  // namespace

std::vector<Rule> eruption_rules() {
  constexpr std::string_view plume_heights = "PlumeHeightAboveCrater PlumeHeightAboveSeaLevel";
  constexpr std::string_view ash_forecasts = "VFVO53 VFVO54 VFVO55";
  return {
      {.id = "eruption.utc",
       .severity = error,
       .section = "dictionary jmx_volc",
       .summary = "An eruption's two times are one instant.",
       .types = "VF",
       .at = "EventTime",
       .check = same_instant},
      {.id = "eruption.target-time",
       .severity = warning,
       .section = "I.(ii) 3",
       .summary = "The target time is the eruption's.",
       .types = "VFVO52 VFVO56 VFVO60",
       .at = "Item/EventTime/EventDateTime",
       .check =
           [](const Site& site) {
             site.expect(site.time() == site.header.target_time, "Head/TargetDateTime");
           }},
      {.id = "eruption.plume-height",
       .severity = warning,
       .section = "dictionary jmx_eb",
       .summary = "A plume has a height or says why not.",
       .types = "VF",
       .at = plume_heights,
       .check = plume_height},
      {.id = "eruption.plume-condition",
       .severity = warning,
       .section = "dictionary jmx_eb",
       .summary = "A plume height's condition is one of five words.",
       .types = "VF",
       .at = plume_heights,
       .check = plume_condition},
      {.id = "eruption.plume-unit",
       .severity = error,
       .section = "dictionary jmx_eb",
       .summary = "A height is in metres or feet.",
       .types = "VF",
       .at = "PlumeHeightAboveCrater PlumeHeightAboveSeaLevel WindHeightAboveSeaLevel",
       .check = attribute_is("unit", "m FT")},
      {.id = "eruption.direction",
       .severity = warning,
       .section = "dictionary jmx_eb",
       .summary = "A direction is a known word, or its absence is explained.",
       .types = "VF",
       .at = "PlumeDirection",
       .check = direction},
      {.id = "eruption.wind",
       .severity = error,
       .section = "dictionary jmx_eb",
       .summary = "A wind has a direction from 0 to 360 and a speed from 0.",
       .types = "VF",
       .at = "WindDegree WindSpeed",
       .check = wind},
      {.id = "ash.type",
       .severity = warning,
       .section = "dictionary jmx_volc",
       .summary = "The forecast is of the kind that the title names.",
       .types = ash_forecasts,
       .at = "AshInfos",
       .check = [](const Site& site) { attribute_is("type", site.header.control_title)(site); }},
      {.id = "ash.expiry",
       .severity = warning,
       .section = "I.(ii) 5",
       .summary = "An ash-fall forecast expires.",
       .types = ash_forecasts,
       .at = "AshInfos",
       .check =
           [](const Site& site) {
             site.expect(site.header.valid_until.has_value(), site, "no ValidDateTime", "one");
           }},
      {.id = "ash.period",
       .severity = error,
       .section = "dictionary jmx_volc",
       .summary = "A period ends after it starts.",
       .types = ash_forecasts,
       .at = "AshInfo",
       .check = runs_forward("StartTime", "EndTime")},
      {.id = "ash.zone",
       .severity = error,
       .section = "dictionary jmx_volc",
       .summary = "Each fall has the ground that it reaches.",
       .types = ash_forecasts,
       .at = "AshInfo/Item/Kind",
       .check = has_children("Property")},
      {.id = "ash.polygon",
       .severity = warning,
       .section = "dictionary jmx_volc",
       .summary = "A polygon is a closed ring.",
       .types = ash_forecasts,
       .at = "Polygon",
       .check = closed_ring},
      {.id = "ash.units",
       .severity = warning,
       .section = "dictionary jmx_volc",
       .summary = "Sizes are in g/m2, mm or cm, and distances in km.",
       .types = ash_forecasts,
       .at = "Property/Size Property/Distance",
       .check =
           [](const Site& site) {
             attribute_is("unit", site.name() == "Size" ? "g/m2 mm cm" : "km")(site);
           }},
  };
}

}  // namespace denbun::rule
