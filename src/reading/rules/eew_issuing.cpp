// The rules for when an early warning is issued, and for which regions.
#include "rules/eew_area.hpp"

namespace denbun::rule {
namespace {

bool is_from_one_station(const Site& site) {
  return is_located(site) &&
         site.body["Earthquake/Hypocenter/Accuracy/Epicenter"].attribute("rank") == "1";
}

/// PLUM forecasts from the shaking itself, wherever the source is.
bool has_only_plum(const Site& site) {
  const std::vector<Element> regions = site.body.all("Intensity/Forecast/Pref/Area");
  return !regions.empty() &&
         std::ranges::all_of(regions, [](Element area) { return kind_of(area).ends_with('9'); });
}

void forecast_allowed(const Site& site) {
  // The samples of 2008 have a forecast from one station.
  const bool is_of_first_edition =
      site.header.sent_time < std::chrono::sys_days{std::chrono::January / 1 / 2009};
  if (has_only_plum(site) || is_of_first_edition) return;
  if (is_from_one_station(site)) is_absent("from one station")(site);
  if (is_deep(site) && site["Forecast/Pref"])
    is_absent("but PLUM's for a source deeper than 150 km")(site);
}

void forecast_due(const Site& site) {
  const bool has_magnitude = site["Earthquake/Magnitude"].number().has_value();
  const bool is_due = is_located(site) && !is_from_one_station(site) && source_height(site) &&
                      !is_deep(site) && has_magnitude;
  if (is_due) has_children("Intensity")(site);
}

void first_forecast(const Site& site) {
  const std::optional<double> magnitude = site.body["Earthquake/Magnitude"].number();
  if (site.header.serial != "1" || !is_located(site) || !magnitude) return;
  const bool meets = magnitude >= 3.5 || may_reach(site["ForecastInt"], Intensity::three) ||
                     may_reach(site["ForecastLgInt"], Intensity::one);
  site.expect(meets, site, "intensity " + site["ForecastInt/To"].shown() + " and a small magnitude",
              "intensity 3, long-period class 1 or M3.5");
}

void unwarned_region(const Site& site) {
  if (is_warned(site)) return;
  const std::optional<Intensity> highest = parse_intensity(site["ForecastInt/To"].text());
  const std::string found = "no warning for intensity " + site["ForecastInt/To"].shown();
  if (is_first_warning(site.header))
    site.expect(highest < Intensity::four, site, found, "a first warning for every region from 4");
  if (!site.header.headline_items.empty())
    site.expect(highest < Intensity::five_lower, site, found, "a warning from 5-");
}

void listed_in_warning(const Site& site) {
  site.expect(is_warned(site) || may_meet(site, Intensity::four), site,
              "intensity " + site["ForecastInt/To"].shown(),
              "4 or more, or long-period class 3 or more");
}

bool is_first_serial(const Site& site) { return site.header.serial == "1"; }

void ten_kilometres(const Site& site) {
  site.expect(source_height(site) == -10'000, "a depth of 10 km");
}

}  // namespace

std::vector<Rule> eew_issuing_rules() {
  return {
      {.id = "eew.forecast-allowed",
       .severity = warning,
       .section = "II.(i) B.(a) 2",
       .summary = "There is no forecast from one station, or for a source deeper than 150 km, "
                  "unless by PLUM.",
       .types = "VXSE43 VXSE44 VXSE45",
       .at = "Intensity",
       .check = forecast_allowed},
      {.id = "eew.forecast-due",
       .severity = warning,
       .section = "II.(i) B.(a) 2",
       .summary = "Any other located source has a forecast.",
       .types = "VXSE44 VXSE45",
       .at = "Body",
       .check = forecast_due},
      {.id = "eew.forecast-criteria",
       .severity = warning,
       .section = "notice 566, issuing criteria",
       .summary = "A first forecast has intensity 3, long-period class 1 or M3.5.",
       .types = "VXSE44 VXSE45",
       .at = "Forecast",
       .check = first_forecast},
      {.id = "eew.unwarned-region",
       .severity = warning,
       .section = "notice 566, issuing criteria",
       .summary = "A first warning covers every region from intensity 4, and a later one every "
                  "region from 5-.",
       .types = "VXSE43 VXSE45",
       .at = "Forecast/Pref/Area",
       .check = unwarned_region},
      {.id = "eew.warning-threshold",
       .severity = warning,
       .section = "II.(i) B.(a) 2-1-5",
       .summary = "A public warning lists a region from intensity 4 or long-period class 3.",
       .types = "VXSE43",
       .at = "Forecast/Pref/Area",
       .check = listed_in_warning},
      {.id = "eew.first-warning",
       .severity = warning,
       .section = "I.(ii) 11-2(2)-1",
       .summary = "Nothing was warned before the first public warning.",
       .types = "VXSE43",
       .at = "Item/LastKind/Code",
       .check = when(is_first_serial, one_of("00"))},
      {.id = "eew.level-regions",
       .severity = warning,
       .section = "II.(i) B.(a) 2-1-5",
       .summary = "A report of strong motion at one station lists no regions.",
       .types = "VXSE44 VXSE45",
       .at = "Forecast",
       .check = when(is_level_method, lacks_children("Pref"))},
      {.id = "eew.level-depth",
       .severity = warning,
       .section = "II.(i) B.(a) 1-4",
       .summary = "Such a report gives a depth of 10 km.",
       .types = "VXSE44 VXSE45",
       .at = "Hypocenter/Area/Coordinate",
       .check = when(is_level_method, ten_kilometres)},
  };
}

}  // namespace denbun::rule
