// Writes volcano and ash warnings in dmdata.jp's JSON.
#include <map>

#include "json/parts.hpp"

namespace denbun::json {
namespace {

void put_site(Writer& out, const VolcanoSite& site) {
  put_code_name(out, site);
  if (site.position) put_coordinate(out, *site.position);
  out.put_if("areaFromMark", site.location_note);
  const std::string crater_name = site.crater_name.value_or("");
  const bool has_crater_position = site.crater_position && site.crater_position->point;
  if (crater_name.empty() && !has_crater_position) return;
  out.key("crater").object([&] {
    out.put_or_null("name", crater_name);
    if (has_crater_position) put_coordinate(out, *site.crater_position);
  });
}

void put_state(Writer& out, const VolcanoState& state) {
  put_code_name(out, state.kind);
  out.put_if("formalName", state.kind.formal_name);
  put_term(out, "condition", state.change);
  if (state.previous_kind) put_named(out, "lastKind", *state.previous_kind);
}

void put_volcano(Writer& out, const Volcano& volcano) {
  put_site(out, volcano.site);
  out.key("kind").object([&] { put_state(out, volcano.state); });
}

/// One entry an area, with all of its kinds, in the order of first mention.
void put_areas(Writer& out, std::string_view name, const std::vector<VolcanoArea>& areas,
               bool is_required) {
  if (areas.empty() && !is_required) return;
  std::vector<std::vector<const VolcanoArea*>> groups;
  std::map<std::string_view, std::size_t> group_of;
  for (const VolcanoArea& area : areas) {
    const auto [entry, is_new] = group_of.try_emplace(area.code, groups.size());
    if (is_new) groups.emplace_back();
    groups[entry->second].push_back(&area);
  }
  out.key(name).objects(groups, [&](const std::vector<const VolcanoArea*>& group) {
    put_code_name(out, *group.front());
    out.key("kinds").objects(group, [&](const VolcanoArea* area) { put_state(out, area->state); });
  });
}

void put_prose(Writer& out, const VolcanoProse& prose, const Telegram& telegram, bool is_required) {
  const bool has_any = prose.headline || prose.activity || prose.prevention ||
                       telegram.next_advisory || prose.other || prose.appendix || prose.text;
  if (!has_any && !is_required) return;
  out.key("comments").object([&] {
    out.put_if("headline", prose.headline);
    out.put_if("activity", prose.activity);
    out.put_if("prevention", prose.prevention);
    out.put_if("nextAdvisor", telegram.next_advisory);  // dmdata.jp's spelling.
    out.put_if("otherInfo", prose.other);
    out.put_if("appendix", prose.appendix);
    out.put_if("text", prose.text);
  });
}

void put_ash_areas(Writer& out, std::string_view name, const std::vector<AshWarningArea>& areas) {
  out.key(name).objects(areas, [&](const AshWarningArea& area) {
    put_code_name(out, area);
    out.key("kind").object([&] {
      put_code_name(out, area.kind);
      put_term(out, "condition", area.change);
      if (area.previous_kind) put_named(out, "lastKind", *area.previous_kind);
    });
    out.put_if("ashDepthCategory", area.depth);
  });
}

}  // namespace

void put_body(Writer& out, const VolcanoReport& report, const Telegram& telegram) {
  using enum TelegramType;
  const TelegramType type = telegram.header.type;
  const bool is_observation = type == eruption_observation || type == plume_forecast;
  const bool has_no_cities =
      is_observation || type == volcano_commentary || type == volcano_marine_warning;
  const bool needs_eruption = is_observation || type == ash_forecast_preliminary ||
                              type == ash_forecast_detailed || type == eruption_bulletin;

  out.put_if("notice", report.notice);
  if (type != volcano_commentary && !report.volcanoes.empty())
    out.key("target").object([&] { put_volcano(out, report.volcanoes.front()); });
  if (type == volcano_commentary || report.volcanoes.size() > 1) {
    out.key("targets").objects(report.volcanoes,
                               [&](const Volcano& volcano) { put_volcano(out, volcano); });
  }
  put_areas(out, "cities", report.municipalities, !has_no_cities);
  put_areas(out, "disasterPreventions", report.responses, type == volcano_warning);
  put_areas(out, "oceanZones", report.sea_areas, type == volcano_marine_warning);
  if (report.eruption || needs_eruption) put_eruption(out, report.eruption.value_or(Eruption{}));
  put_prose(out, report.prose, telegram, !is_observation);
  if (!report.ash_fall.empty()) put_ash_fall(out, report.ash_fall);
  out.put_if("text", telegram.text);
}

void put_body(Writer& out, const AshWarning& warning, const Telegram& telegram) {
  out.put_if("notice", warning.notice);
  put_ash_areas(out, "prefectures", warning.prefectures);
  put_ash_areas(out, "cities", warning.municipalities);
  out.key("sources").objects(warning.sources, [&](const AshSource& source) {
    put_site(out, source.site);
    out.put_if("widespreadAshfall", source.widespread);
  });
  put_prose(out, warning.prose, telegram, false);
  out.put_if("text", telegram.text);
}

}  // namespace denbun::json
