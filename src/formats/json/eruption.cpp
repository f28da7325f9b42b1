// Writes eruptions and ash-fall forecasts in dmdata.jp's JSON.
#include "json/parts.hpp"
#include "support/text.hpp"

namespace denbun::json {
namespace {

void put_quantity(Writer& out, std::string_view name, const Quantity& quantity) {
  out.key(name).object([&] {
    out.put("type", quantity.label);
    out.put("unit", quantity.unit == "FT" ? "ft" : quantity.unit);
    put_value(out, quantity.value);
    out.put_if("condition", quantity.condition);
  });
}

void put_drift(Writer& out, const Drift& drift) {
  out.key("direction").object([&] {
    out.put("type", drift.label);
    out.put("unit", "漢字");
    out.put_or_null("value", drift.heading ? drift.heading->text : "");
    // Issued telegrams have left out the condition, and said "no plume" in the description alone.
    if (!drift.heading && (drift.condition || !drift.description.empty()))
      out.put("condition", drift.condition.value_or(drift.description));
  });
}

void put_rough_time(Writer& out, std::string_view name, const std::optional<RoughTime>& time) {
  if (!time) return;
  out.key(name).object([&] {
    put_time(out, "value", time->time);
    // In a damaged telegram the precision may be lost, so none is presumed.
    const std::string_view presumed = out.is_damaged() ? "" : "yyyy-mm-ddThh:mm:ss";
    out.put("validFormat", time->precision ? std::string_view(time->precision->text) : presumed);
    out.put_if("dubious", time->doubt);
  });
}

void put_plume(Writer& out, std::string_view name, const std::optional<Plume>& plume) {
  if (!plume) return;
  out.key(name).object([&] {
    put_quantity(out, "heightAboveCrater", plume->above_crater.height);
    if (plume->above_sea_level) put_quantity(out, "heightSeaLevel", plume->above_sea_level->height);
    put_drift(out, plume->drift);
    out.put_if("comment", plume->comment);
  });
}

void put_winds(Writer& out, const Eruption& eruption) {
  put_rough_time(out, "dateTime", eruption.wind_time);
  out.key("layers").objects(eruption.winds, [&](const WindLayer& layer) {
    put_quantity(out, "height", layer.height);
    put_quantity(out, "direction", layer.direction);
    put_quantity(out, "speed", layer.speed);
    out.put_if("heightProperty", layer.role);
  });
}

void write_polygon(Writer& out, const std::vector<Point>& polygon) {
  out.array([&] {
    for (const Point& point : polygon) {
      out.array([&] {
        out.number(text::format_number(point.latitude));
        out.number(text::format_number(point.longitude));
      });
    }
  });
}

void put_zone(Writer& out, const AshZone& zone) {
  put_code_name(out, zone.kind);
  out.key("polygons").array([&] {
    for (const std::vector<Point>& polygon : zone.polygons) write_polygon(out, polygon);
  });
  if (zone.size) put_quantity(out, "size", *zone.size);
  if (zone.drift) put_drift(out, *zone.drift);
  if (zone.distance) put_quantity(out, "distance", *zone.distance);
  out.put_if("remake", zone.remark);  // dmdata.jp's spelling.
  out.key("cities").objects(zone.municipalities,
                            [&](const CodeName& city) { put_code_name(out, city); });
}

}  // namespace

void put_eruption(Writer& out, const Eruption& eruption) {
  out.key("eruption").object([&] {
    put_rough_time(out, "eventDateTime", eruption.time);
    put_plume(out, "colorPlume", eruption.colored_plume);
    put_plume(out, "whitePlume", eruption.white_plume);
    if (eruption.wind_time || !eruption.winds.empty())
      out.key("windAboveCrater").object([&] { put_winds(out, eruption); });
    out.put_if("otherObservation", eruption.other);
    out.put_if("appendix", eruption.appendix);
  });
}

void put_ash_fall(Writer& out, const std::vector<AshPeriod>& periods) {
  out.key("ash").object([&] {
    out.key("forecasts").objects(periods, [&](const AshPeriod& period) {
      out.put("type", "予報");
      out.put("elapsedTime",
              period.offset ? "PT" + std::to_string(period.offset->count()) + 'H' : period.label);
      put_time(out, "startTime", period.start);
      put_time(out, "endTime", period.end);
      out.key("items").objects(period.zones, [&](const AshZone& zone) { put_zone(out, zone); });
    });
  });
}

}  // namespace denbun::json
