// Writes an early warning in dmdata.jp's JSON.
#include "json/parts.hpp"
#include "model/derive.hpp"
#include "model/vocabulary.hpp"

namespace denbun::json {
namespace {

/// Whether damage may have taken something at `path`, so that its absence means nothing.
bool may_be_lost(const Telegram& telegram, std::string_view path) {
  return std::ranges::any_of(telegram.damage, [&](const Damage& damage) {
    return !damage.id.starts_with("schema.") || damage.path.starts_with(path) ||
           path.starts_with(damage.path);
  });
}

void put_warned(Writer& out, std::string_view name, const std::vector<WarnedArea>& areas) {
  if (areas.empty()) return;
  const CodeName warning{"31", std::string(vocabulary::eew_warning)};
  const CodeName none{"00", "なし"};
  out.key(name).objects(areas, [&](const WarnedArea& area) {
    put_code_name(out, area);
    out.key("kind").object([&] {
      put_code_name(out, warning);
      put_named(out, "lastKind", area.is_new ? none : warning);
    });
  });
}

void put_accuracy(Writer& out, const Accuracy& accuracy, const Telegram& telegram) {
  out.key("accuracy").object([&] {
    out.key("epicenters").strings(std::array{accuracy.epicenter.text, accuracy.hypocenter.text});
    out.put("depth", accuracy.depth.text);
    out.put("magnitudeCalculation", accuracy.magnitude.text);
    const bool is_lost = !accuracy.magnitude_stations &&
                         may_be_lost(telegram, "/Report/Body/Earthquake/Hypocenter/Accuracy");
    out.put("numberOfMagnitudeCalculation",
            is_lost ? "" : std::to_string(accuracy.magnitude_stations.value_or(0)));
  });
}

void put_source(Writer& out, const EewSource& source, const Telegram& telegram) {
  const SourceValues values = source.measured.value_or(source.placeholder.value_or(SourceValues{}));
  put_time(out, "originTime", values.origin_time);
  // The schema requires it, and a code telegram has only the one time (docs/json.md).
  const bool borrows_origin_time = !source.detection_time && telegram.header.format != Format::xml;
  put_time(out, "arrivalTime", borrows_origin_time ? values.origin_time : source.detection_time);
  out.put_if("condition", source.condition);
  out.key("hypocenter").object([&] {
    put_code_name(out, source.epicenter);
    put_coordinate(out, values.coordinate);
    put_depth(out, values.depth);
    const CodeName reduced =
        source.short_epicenter.value_or(CodeName{out.is_damaged() ? "" : "-1", ""});
    out.key("reduce").object([&] {
      out.put("code", reduced.code);
      out.put_or_null("name", reduced.name);
    });
    if (source.land_or_sea)
      out.put("landOrSea", vocabulary::wording(vocabulary::land_or_sea, *source.land_or_sea));
    if (source.accuracy) put_accuracy(out, *source.accuracy, telegram);
  });
  put_magnitude(out, values.magnitude);
}

void put_regions(Writer& out, std::string_view name, const std::vector<EewRegion>& regions) {
  out.key(name).objects(regions, [&](const EewRegion& region) {
    put_code_name(out, region);
    put_range(out, "forecastMaxInt", region.intensity);
    if (region.long_period) put_range(out, "forecastMaxLgInt", *region.long_period);
    if (region.arrival || !out.is_damaged()) out.key("isPlum").boolean(region.is_plum());
    if (region.level || !out.is_damaged()) out.key("isWarning").boolean(region.is_warning());
    put_named(out, "kind", region.kind);
    out.put_if("condition", region.condition);
    put_time(out, "arrivalTime", time_as_written(region));
  });
}

void put_forecast(Writer& out, const Eew& eew) {
  put_range(out, "forecastMaxInt", eew.max_intensity.value_or(IntensityRange{}));
  if (eew.max_long_period) put_range(out, "forecastMaxLgInt", *eew.max_long_period);
  if (eew.change) {
    out.key("appendix").object([&] {
      out.put("maxIntChange", eew.change->intensity.text);
      put_term(out, "maxLgIntChange", eew.change->long_period);
      out.put("maxIntChangeReason", eew.change->reason ? eew.change->reason->text : "0");
    });
  }
  put_regions(out, "regions", eew.regions);
  if (!eew.municipality_forecasts.empty()) put_regions(out, "cities", eew.municipality_forecasts);
  if (!eew.station_forecasts.empty()) put_regions(out, "stations", eew.station_forecasts);
}

void put_stations(Writer& out, const std::vector<RealtimeStation>& stations) {
  out.key("stations").objects(stations, [&](const RealtimeStation& station) {
    put_code_name(out, station);
    put_term(out, "int", station.intensity);
    if (station.instrumental) out.put("k", station.instrumental->text);
  });
}

}  // namespace

void put_body(Writer& out, const Eew& eew, const Telegram& telegram) {
  const TelegramType type = telegram.header.type;
  const bool is_cancelled = telegram.header.is_cancellation();
  const bool is_last = is_cancelled || (eew.is_final && type != TelegramType::eew_warning);
  if (is_last || !may_be_lost(telegram, "/Report/Body/NextAdvisory"))
    out.key("isLastInfo").boolean(is_last);
  out.key("isCanceled").boolean(is_cancelled);
  if (is_cancelled || type == TelegramType::eew_delivery_test)
    return out.put("text", telegram.text.value_or(""));

  const bool is_realtime = type == TelegramType::realtime_intensity;
  const bool is_warning_known = eew.is_warning || !may_be_lost(telegram, "/Report/Body/Intensity");
  if (!is_realtime && is_warning_known) out.key("isWarning").boolean(eew.is_warning);
  put_warned(out, "zones", eew.warned_districts);
  put_warned(out, "prefectures", eew.warned_prefectures);
  put_warned(out, "regions", eew.warned_regions);
  if (eew.source) out.key("earthquake").object([&] { put_source(out, *eew.source, telegram); });
  const bool has_forecast = eew.max_intensity || !eew.regions.empty() ||
                            !eew.municipality_forecasts.empty() || !eew.station_forecasts.empty();
  if (is_realtime && !eew.stations.empty())
    out.key("intensity").object([&] { put_stations(out, eew.stations); });
  if (!is_realtime && has_forecast) out.key("intensity").object([&] { put_forecast(out, eew); });
  out.put_if("text", telegram.text);
  put_comments(out, telegram.comments);
}

}  // namespace denbun::json
