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
}

void describe(Fields& out, const VolcanoKind& kind) {
  out.add_code_and_name(kind);
  out.add("is_warning", kind.is_warning);
  out.add("alert", kind.alert);
  out.add("level", kind.level);
  out.add("phenomenon", kind.phenomenon);
  out.add("is_presumed", kind.is_presumed);
  out.add("fall", kind.fall);
}

void describe(Fields& out, const VolcanoSite& site) {
  out.add_code_and_name(site);
  if (site.position && site.position->point) out.add("position", site.position);
  out.add("crater_name", site.crater_name);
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

void describe(Fields& out, const Plume& plume) {
  add_quantity(out, "above_crater", plume.above_crater.height);
  if (plume.above_sea_level) add_quantity(out, "above_sea_level", plume.above_sea_level->height);
  out.add("state", plume.above_crater.state);
  out.add("heading", plume.drift.heading);
}

void describe(Fields& out, const WindLayer& layer) {
  add_quantity(out, "height", layer.height);
  add_quantity(out, "direction", layer.direction);
  add_quantity(out, "speed", layer.speed);
}

void describe(Fields& out, const Eruption& eruption) {
  if (eruption.time) {
    out.add("time", eruption.time->time);
    out.add("time_precision", eruption.time->precision);
  }
  out.add("colored_plume", eruption.colored_plume);
  out.add("white_plume", eruption.white_plume);
  out.add("winds", eruption.winds);
  out.add("other", eruption.other);
}

void describe(Fields& out, const AshZone& zone) {
  out.add("kind", zone.kind);
  out.add("polygons", zone.polygons);
  add_quantity(out, "size", zone.size);
  add_quantity(out, "distance", zone.distance);
  if (zone.drift) out.add("heading", zone.drift->heading);
  out.add("municipalities", zone.municipalities);
}

void describe(Fields& out, const AshPeriod& period) {
  out.add("start", period.start);
  out.add("end", period.end);
  out.add("zones", period.zones);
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
}

void describe(Fields& out, const AshWarningArea& area) {
  out.add_code_and_name(area);
  out.add("level", area.level);
  out.add("previous_level", area.previous_level);
  out.add("change", area.change);
}

void describe(Fields& out, const AshSource& source) { describe(out, source.site); }

void describe(Fields& out, const AshWarning& warning) {
  out.add("prefectures", warning.prefectures);
  out.add("municipalities", warning.municipalities);
  out.add("sources", warning.sources);
  out.add("prose", warning.prose);
}

}  // namespace denbun::c::typed
