// The fields of early warnings and of earthquake information, as src/python/denbun/earthquakes.py
// has them.

#include "model/derive.hpp"
#include "typed/fields.hpp"

namespace denbun::c::typed {
namespace {

void add_shaking(Fields& out, const Shaking& shaking, bool is_unreported) {
  out.add("intensity", range_of(shaking.intensity, is_unreported));
  out.add("is_unreported", shaking.is_unreported);
  if (shaking.long_period)
    out.add("long_period", LongPeriodRange{*shaking.long_period, *shaking.long_period});
  out.add("revision", shaking.revision);
}

template <class Report>
void add_observations(Fields& out, const Report& report) {
  out.add("earthquake", report.earthquake);
  out.add("max_intensity", strongest_observed(report.max_intensity, report.prefectures));
  out.add("prefectures", report.prefectures);
}

}  // namespace

void describe(Fields& out, const Depth& depth) {
  out.add("state", depth.state);
  out.add("kilometres", depth.kilometres);
}

void describe(Fields& out, const Magnitude& magnitude) {
  out.add("state", magnitude.state);
  out.add("value", magnitude.value);
  out.add("scale", magnitude.scale);
  out.add("description", magnitude.description);
}

void describe(Fields& out, const Landmark& landmark) {
  out.add("place", landmark.place);
  out.add("direction", landmark.direction);
  out.add("kilometres", landmark.kilometres);
  out.add("text", landmark.text);
}

void describe(Fields& out, const Earthquake& earthquake) {
  out.add("origin_time", earthquake.origin_time);
  if (!earthquake.is_detection_time_lost) out.add("detection_time", earthquake.detection_time);
  out.add("magnitude", earthquake.magnitude);
  if (!earthquake.hypocenter) return;
  const Hypocenter& source = *earthquake.hypocenter;
  const Coordinate& position = best_position(source);
  out.add("epicenter", source.epicenter);
  out.add("detailed_epicenter", source.detailed_epicenter);
  if (position.point) out.add("position", position);
  out.add("depth", best_depth(source));
  out.add("landmark", source.landmark);
  out.add("agency", source.agency);
  if (!source.precise) return;
  if (source.coordinate.point) out.add("rough_position", source.coordinate);
  out.add("rough_depth", source.depth);
}

void describe(Fields& out, const Accuracy& accuracy) {
  out.add("epicenter", accuracy.epicenter);
  out.add("hypocenter", accuracy.hypocenter);
  out.add("depth", accuracy.depth);
  out.add("magnitude", accuracy.magnitude);
  out.add("magnitude_stations", accuracy.magnitude_stations);
}

void describe(Fields& out, const SourceValues& values) {
  out.add("origin_time", values.origin_time);
  if (values.coordinate.point) out.add("position", values.coordinate);
  out.add("depth", values.depth);
  out.add("magnitude", values.magnitude);
}

/// A placeholder's numbers stand apart, so that nobody takes them for the source's.
void describe(Fields& out, const EewSource& source) {
  out.add("method", source.method);
  out.add("epicenter", source.epicenter);
  out.add("detection_time", source.detection_time);
  out.add("land_or_sea", source.land_or_sea);
  out.add("is_settled", source.is_settled());
  out.add("short_epicenter", source.short_epicenter);
  out.add("accuracy", source.accuracy);
  out.add("condition", source.condition);
  out.add("placeholder", source.placeholder);
  if (source.measured) describe(out, *source.measured);
}

void describe(Fields& out, const EewRegion& region) {
  out.add_code_and_name(region);
  out.add("intensity", region.intensity);
  out.add("long_period", region.long_period);
  out.add("is_warning", region.is_warning());
  out.add("arrival", region.arrival);
  out.add("arrival_time", region.arrival_time);
  if (!region.prefecture.code.empty()) out.add("prefecture", region.prefecture);
  if (!region.kind.code.empty()) out.add("kind", region.kind);
  out.add("level", region.level);
  out.add("plum_prediction_time", region.plum_prediction_time);
  out.add("unexplained_time", region.unexplained_time);
  out.add("condition", region.condition);
}

void describe(Fields& out, const WarnedArea& area) {
  out.add_code_and_name(area);
  out.add("is_new", area.is_new);
}

void describe(Fields& out, const RealtimeStation& station) {
  out.add_code_and_name(station);
  out.add("intensity", range_of(station.intensity, false));
  out.add("instrumental", station.instrumental);
  out.add("prefecture", station.prefecture);
  out.add("region", station.region);
  out.add("municipality", station.municipality);
}

void describe(Fields& out, const ForecastChange& change) {
  out.add("intensity", change.intensity);
  out.add("long_period", change.long_period);
  out.add("reason", change.reason);
}

void describe(Fields& out, const Eew& eew) {
  out.add("is_final", eew.is_final);
  out.add("is_warning", eew.is_warning);
  out.add("source", eew.source);
  out.add("max_intensity", eew.max_intensity);
  out.add("max_long_period", eew.max_long_period);
  out.add("regions", all_regions(eew));
  out.add("warned_districts", eew.warned_districts);
  out.add("warned_prefectures", eew.warned_prefectures);
  out.add("warned_regions", eew.warned_regions);
  out.add("stations", eew.stations);
  out.add("change", eew.change);
  out.add("widened_because", eew.widened_because);
  out.add("municipality_forecasts", eew.municipality_forecasts);
  out.add("station_forecasts", eew.station_forecasts);
}

void describe(Fields& out, const PeriodBand& band) {
  out.add("seconds", band.seconds);
  out.add("long_period", band.long_period);
  out.add("sva_cm_per_second", band.sva);
}

void describe(Fields& out, const ObservedStation& station) {
  out.add_code_and_name(station);
  add_shaking(out, station.shaking, station.shaking.is_unreported);
  out.add("sva_cm_per_second", station.sva);
  out.add("bands", station.bands);
}

void describe(Fields& out, const ObservedCity& city) {
  out.add_code_and_name(city);
  add_shaking(out, city.shaking, has_unreported(city));
  out.add("stations", city.stations);
}

void describe(Fields& out, const ObservedRegion& region) {
  out.add_code_and_name(region);
  add_shaking(out, region.shaking, has_unreported(region));
  out.add("cities", region.cities);
  out.add("stations", region.stations);
}

void describe(Fields& out, const ObservedPrefecture& prefecture) {
  out.add_code_and_name(prefecture);
  add_shaking(out, prefecture.shaking, has_unreported(prefecture));
  out.add("regions", prefecture.regions);
}

void describe(Fields& out, const EarthquakeReport& report) {
  add_observations(out, report);
  out.add("is_distant", report.is_distant);
  out.add("may_be_eruption", report.may_be_eruption);
}

void describe(Fields& out, const LongPeriodReport& report) {
  add_observations(out, report);
  out.add("category", report.category);
  if (const auto& highest = report.max_long_period)
    out.add("max_long_period", LongPeriodRange{*highest, *highest});
}

void describe(Fields& out, const EarthquakeActivity& activity) {
  out.add("name", activity.name);
  out.add("english_name", activity.english_name);
}

void describe(Fields& out, const EarthquakeCount& count) {
  out.add("span", count.span);
  out.add("start", count.start);
  out.add("end", count.end);
  out.add("all", count.all);
  out.add("felt", count.felt);
  out.add("condition", count.condition);
}

void describe(Fields& out, const EarthquakeCounts& counts) { out.add("counts", counts.counts); }

void describe(Fields& out, const Advisory& advisory) {
  out.add("zone", advisory.zone);
  out.add("title", advisory.title);
  out.add("keyword", advisory.keyword);
  out.add("text", advisory.text);
  out.add("appendix", advisory.appendix);
  out.add("kind", advisory.kind);
}

}  // namespace denbun::c::typed
