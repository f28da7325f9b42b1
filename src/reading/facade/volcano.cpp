// Reads volcano warnings and ash warnings (manual II.(ii) A).
#include "facade/families.hpp"
#include "model/types.hpp"
#include "model/volcano_words.hpp"

namespace denbun::facade {
namespace {

using text::contains;

VolcanoSite read_site(Context& context, const jmx::volc::Area& area) {
  const auto read_position = [&](const jmx::eb::Coordinate& written) {
    return context.coordinate(written);
  };
  return {trimmed(area.getCode()),
          trimmed(area.getName()),
          if_present(area.getCoordinate(), read_position),
          if_present(area.getAreaFromMark(), trimmed),
          if_present(area.getCraterName(), trimmed),
          if_present(area.getCraterCoordinate(), read_position)};
}

VolcanoProse read_prose(const jmx::volc::Body& body) {
  const auto& content = body.getVolcanoInfoContent();
  if (!content) return {};
  return {prose(content->getVolcanoHeadline()),   prose(content->getVolcanoActivity()),
          prose(content->getVolcanoPrevention()), prose(content->getOtherInfo()),
          prose(content->getAppendix()),          prose(content->getText())};
}

/// An item has `Areas`, `Area`, or both.
std::vector<const jmx::volc::Area*> areas_of(const jmx::volc::Item& item) {
  std::vector<const jmx::volc::Area*> areas;
  if (item.getAreas())
    areas = each(item.getAreas()->getArea(), [](const jmx::volc::Area& area) { return &area; });
  if (item.getArea()) areas.push_back(&*item.getArea());
  return areas;
}

void read_item(Context& context, const std::string& list, const jmx::volc::Item& item,
               VolcanoReport& report) {
  const VolcanoState state{
      read_volcano_kind(context, item.getKind()),
      if_present(item.getLastKind(),
                 [&](const auto& kind) { return read_volcano_kind(context, kind); }),
      read_kind_change(context, item.getKind())};
  const std::string table =
      item.getAreas() ? text::concat({list, item.getAreas()->getCodeType()}) : list;
  // The list's type names its table: sea areas, volcanoes or municipalities (manual II.(ii) A 2).
  const bool is_sea = contains(table, "海上予報区");
  const bool is_of_volcanoes = contains(table, "火山名") || contains(table, "対象火山");
  const bool is_unknown = !is_of_volcanoes && !is_sea && !contains(table, "市町村");
  if (is_unknown && !context.is_damaged()) {
    context.warn(
        item, "value.unknown",
        "unknown kind of area " + text::quoted(table) + "; told by the length of its code");
  }
  std::vector<VolcanoArea>& land_areas =
      contains(list, "防災対応") ? report.responses : report.municipalities;
  std::vector<VolcanoArea>& areas = is_sea ? report.sea_areas : land_areas;
  for (const jmx::volc::Area* area : areas_of(item)) {
    const bool is_volcano = is_of_volcanoes || (is_unknown && trimmed(area->getCode()).size() == 3);
    if (is_volcano) {
      report.volcanoes.push_back({read_site(context, *area), state});
      const VolcanoSite& site = report.volcanoes.back().site;
      context.check_area(*area, AreaTable::volcanoes(), site.code, site.name);
    } else {
      areas.push_back({trimmed(area->getCode()), trimmed(area->getName()), state});
      if (!is_sea && context.type == TelegramType::volcano_warning)
        context.check_area(*area, AreaTable::volcano_municipalities(), areas.back().code,
                           areas.back().name);
    }
  }
}

std::optional<AshLevel> read_ash_level(Context& context, const jmx::volc::Kind& written,
                                       const CodeName& kind) {
  if (!ash_kinds.of_code(kind.code)) context.warn_unknown(written, ash_kinds.what, kind.code);
  return context.level(written, ash_kinds, kind.code, kind.name);
}

void read_ash_item(Context& context, const std::string& list, const jmx::volc::Item& item,
                   AshWarning& warning) {
  AshWarningArea read;
  read.kind = context.shared_kind(item.getKind());
  read.level = read_ash_level(context, item.getKind(), read.kind);
  if (const auto& previous = item.getLastKind()) {
    read.previous_kind = context.shared_kind(*previous);
    read.previous_level = read_ash_level(context, *previous, *read.previous_kind);
  }
  read.change = read_kind_change(context, item.getKind());
  if (item.getAshDepthCategory()) read.depth = context.shared_word(*item.getAshDepthCategory());
  for (const jmx::volc::Area* area : areas_of(item)) {
    read.code = trimmed(area->getCode());
    read.name = trimmed(area->getName());
    const AreaTable& table = AreaTable::of_volcano_area(read.code, read.name);
    context.check_area(*area, table, read.code, read.name);
    const bool is_prefecture = contains(list, "府県") || &table == &AreaTable::prefectures();
    std::vector<AshWarningArea>& areas =
        is_prefecture ? warning.prefectures : warning.municipalities;
    areas.push_back(read);
  }
}

}  // namespace

VolcanoKind read_volcano_kind(Context& context, const jmx::volc::Kind& kind) {
  auto [code, name] = context.shared_kind(kind);
  VolcanoKind read = volcano_kind(std::move(code), std::move(name), context.type);
  if (kind.getFormalName()) read.formal_name = context.shared_word(*kind.getFormalName());
  if (is_ash_forecast(context.type) && vocabulary::is_ash_code(read.code)) return read;
  read.alert = context.level(kind, volcano_kinds, read.code, read.name);
  if (read.alert) {
    read.is_warning = *read.alert != VolcanoAlert::normal;
  } else {
    read.is_warning = context.level(kind, volcano_area_kinds, read.code, read.name);
  }
  const bool names_ash_forecast = read.code == "06" || read.code == "07" || read.code == "08";
  const bool names_level =
      volcano_kinds.of_code(read.code) || volcano_area_kinds.of_code(read.code);
  const bool is_known = names_level || read.phenomenon || read.fall || names_ash_forecast;
  if (!is_known) context.warn_unknown(kind, "volcano kind", read.code);
  return read;
}

std::optional<Term<KindChange>> read_kind_change(Context& context, const jmx::volc::Kind& kind) {
  if (!kind.getCondition()) return std::nullopt;
  if (context.shared_word(*kind.getCondition()).empty()) return std::nullopt;
  return context.term_if_present(kind.getCondition(), vocabulary::kind_changes,
                                 "condition of a kind");
}

VolcanoReport read_volcano_report(Context& context, const jmx::volc::Body& body) {
  VolcanoReport report;
  report.notice = prose(body.getNotice());
  for (const auto& list : body.getVolcanoInfo()) {
    const std::string type = context.shared_word(list.getType(), list);
    for (const auto& item : list.getItem()) read_item(context, type, item, report);
  }
  if (body.getAshInfos()) report.ash_fall = read_ash_fall(context, *body.getAshInfos());
  report.eruption = read_eruption(context, body);
  report.prose = read_prose(body);
  return report;
}

AshWarning read_ash_warning(Context& context, const jmx::volc::Body& body) {
  AshWarning warning;
  warning.notice = prose(body.getNotice());
  for (const auto& list : body.getVolcanoInfo()) {
    const std::string type = context.shared_word(list.getType(), list);
    for (const auto& item : list.getItem()) read_ash_item(context, type, item, warning);
  }
  if (body.getAshSources()) {
    warning.sources =
        each(body.getAshSources()->getAshSource(), [&](const jmx::volc::AshSource& source) {
          return AshSource{read_site(context, source.getArea()),
                           if_present(source.getWidespreadAshfall(), trimmed)};
        });
  }
  warning.prose = read_prose(body);
  return warning;
}

}  // namespace denbun::facade
