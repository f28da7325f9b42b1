// The fields of volcano and ash telegrams, as src/python/denbun/volcanoes.py has them.

#include "typed/fields.hpp"

namespace denbun::c::typed {
namespace {

/// A quantity with no number is left out.
void add_quantity(Fields& out, std::string_view name, const std::optional<Quantity>& quantity) {
  if (quantity && quantity->value) out.add(name, quantity);
}

void add_state(Fields& out, const VolcanoState& state) {
  out.add("kind", state.kind);
  out.add("previous_kind", state.previous_kind);
  out.add("change", state.change);
}

}  // namespace

void describe(Fields& out, const Quantity& quantity) {
  out.add("value", quantity.value);
  out.add("unit", quantity.unit);
  out.add("label", quantity.label);
  out.add("condition", quantity.condition);
  out.add("description", quantity.description);
}

void describe(Fields& out, const VolcanoKind& kind) {
  out.add_code_and_name(kind);
  out.add("is_warning", kind.is_warning);
  out.add("alert", kind.alert);
  out.add("level", kind.level);
  out.add("phenomenon", kind.phenomenon);
  out.add("is_presumed", kind.is_presumed);
  out.add("fall", kind.fall);
  out.add("formal_name", kind.formal_name);
}

void describe(Fields& out, const VolcanoSite& site) {
  out.add_code_and_name(site);
  if (site.position && site.position->point) out.add("position", site.position);
  out.add("crater_name", site.crater_name);
  out.add("location_note", site.location_note);
  if (site.crater_position && site.crater_position->point)
    out.add("crater_position", site.crater_position);
}

void describe(Fields& out, const Volcano& volcano) {
  out.add("site", volcano.site);
  add_state(out, volcano.state);
}

void describe(Fields& out, const VolcanoArea& area) {
  out.add_code_and_name(area);
  add_state(out, area.state);
}

void describe(Fields& out, const Drift& drift) {
  out.add("heading", drift.heading);
  out.add("label", drift.label);
  out.add("condition", drift.condition);
  out.add("description", drift.description);
}

void describe(Fields& out, const Plume& plume) {
  add_quantity(out, "above_crater", plume.above_crater.height);
  if (plume.above_sea_level) add_quantity(out, "above_sea_level", plume.above_sea_level->height);
  out.add("state", plume.above_crater.state);
  out.add("heading", plume.drift.heading);
  if (plume.above_sea_level) out.add("above_sea_level_state", plume.above_sea_level->state);
  out.add("drift", plume.drift);
  out.add("comment", plume.comment);
}

void describe(Fields& out, const WindLayer& layer) {
  add_quantity(out, "height", layer.height);
  add_quantity(out, "direction", layer.direction);
  add_quantity(out, "speed", layer.speed);
  out.add("role", layer.role);
  out.add("description", layer.description);
}

void describe(Fields& out, const RoughTime& time) {
  out.add("time", time.time);
  out.add("precision", time.precision);
  out.add("doubt", time.doubt);
}

void describe(Fields& out, const Eruption& eruption) {
  if (eruption.time) {
    out.add("time", eruption.time->time);
    out.add("time_precision", eruption.time->precision);
    out.add("time_doubt", eruption.time->doubt);
  }
  out.add("colored_plume", eruption.colored_plume);
  out.add("white_plume", eruption.white_plume);
  out.add("winds", eruption.winds);
  out.add("other", eruption.other);
  out.add("time_comment", eruption.time_comment);
  out.add("wind_time", eruption.wind_time);
  out.add("appendix", eruption.appendix);
}

void describe(Fields& out, const AshZone& zone) {
  out.add("kind", zone.kind);
  out.add("polygons", zone.polygons);
  add_quantity(out, "size", zone.size);
  add_quantity(out, "distance", zone.distance);
  if (zone.drift) out.add("heading", zone.drift->heading);
  out.add("municipalities", zone.municipalities);
  out.add("drift", zone.drift);
  out.add("remark", zone.remark);
  out.add("malformed_polygons", zone.malformed_polygons);
}

void describe(Fields& out, const AshPeriod& period) {
  out.add("start", period.start);
  out.add("end", period.end);
  out.add("zones", period.zones);
  out.add("label", period.label);
  out.add("offset_hours", period.offset);
}

void describe(Fields& out, const VolcanoProse& prose) {
  out.add("headline", prose.headline);
  out.add("activity", prose.activity);
  out.add("prevention", prose.prevention);
  out.add("other", prose.other);
  out.add("appendix", prose.appendix);
  out.add("text", prose.text);
}

void describe(Fields& out, const VolcanoReport& report) {
  out.add("volcanoes", report.volcanoes);
  out.add("municipalities", report.municipalities);
  out.add("responses", report.responses);
  out.add("sea_areas", report.sea_areas);
  out.add("eruption", report.eruption);
  out.add("ash_fall", report.ash_fall);
  out.add("prose", report.prose);
  out.add("notice", report.notice);
}

void describe(Fields& out, const AshWarningArea& area) {
  out.add_code_and_name(area);
  out.add("level", area.level);
  out.add("previous_level", area.previous_level);
  out.add("change", area.change);
  out.add("kind", area.kind);
  out.add("previous_kind", area.previous_kind);
  out.add("depth", area.depth);
}

void describe(Fields& out, const AshSource& source) {
  describe(out, source.site);
  out.add("widespread", source.widespread);
}

void describe(Fields& out, const AshWarning& warning) {
  out.add("prefectures", warning.prefectures);
  out.add("municipalities", warning.municipalities);
  out.add("sources", warning.sources);
  out.add("prose", warning.prose);
  out.add("notice", warning.notice);
}

}  // namespace denbun::c::typed
