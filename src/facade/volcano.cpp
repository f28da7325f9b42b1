#include "facade/families.hpp"
#include "model/volcano_words.hpp"

namespace denbun::facade {
namespace {

using text::contains;

VolcanoSite read_site(Context& context, const jmx::volc::Area& area) {
  const auto read_position = [&](const jmx::eb::Coordinate& written) { return context.coordinate(written); };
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
  if (item.getAreas()) areas = each(item.getAreas()->getArea(), [](const jmx::volc::Area& area) { return &area; });
  if (item.getArea()) areas.push_back(&*item.getArea());
  return areas;
}

void read_item(Context& context, const std::string& list, const jmx::volc::Item& item, VolcanoReport& report) {
  const VolcanoState state{
      read_volcano_kind(context, item.getKind()),
      if_present(item.getLastKind(), [&](const auto& kind) { return read_volcano_kind(context, kind); }),
      read_kind_change(context, item.getKind())};
  const std::string& table = item.getAreas() ? item.getAreas()->getCodeType() : list;
  const bool is_volcano = contains(table, "火山名") || contains(table, "対象火山");
  const bool is_sea = contains(table, "海上予報区");
  if (!is_volcano && !is_sea && !contains(table, "市町村")) {
    context.warn(item, "value.unknown",
                 "unknown kind of area " + text::quoted(table) + "; listed with the municipalities");
  }
  std::vector<VolcanoArea>& areas = is_sea                       ? report.sea_areas
                                    : contains(list, "防災対応") ? report.responses
                                                                 : report.municipalities;
  for (const jmx::volc::Area* area : areas_of(item)) {
    if (is_volcano) {
      report.volcanoes.push_back({read_site(context, *area), state});
    } else {
      areas.push_back({trimmed(area->getCode()), trimmed(area->getName()), state});
    }
  }
}

CodeName ash_kind(const jmx::volc::Kind& kind) { return {trimmed_or_empty(kind.getCode()), trimmed(kind.getName())}; }

/// A code that is new to us must not hide a warning that its name spells out.
std::optional<AshLevel> read_ash_level(Context& context, const jmx::volc::Kind& kind) {
  const std::optional<AshLevel> level =
      context.term(kind, ash_kind(kind).code, vocabulary::ash_levels, "ash warning kind").value;
  const std::string& name = kind.getName();
  if (level || contains(name, "なし") || contains(name, "解除")) return level;
  if (contains(name, "警報")) return AshLevel::warning;
  return contains(name, "注意報") ? std::optional(AshLevel::advisory) : std::nullopt;
}

void read_ash_item(Context& context, const jmx::volc::Item& item, std::vector<AshWarningArea>& areas) {
  const auto& previous = item.getLastKind();
  AshWarningArea read{"",
                      "",
                      ash_kind(item.getKind()),
                      if_present(previous, ash_kind),
                      read_ash_level(context, item.getKind()),
                      previous ? read_ash_level(context, *previous) : std::nullopt,
                      read_kind_change(context, item.getKind()),
                      if_present(item.getAshDepthCategory(), trimmed)};
  for (const jmx::volc::Area* area : areas_of(item)) {
    read.code = trimmed(area->getCode());
    read.name = trimmed(area->getName());
    areas.push_back(read);
  }
}

}  // namespace

VolcanoKind read_volcano_kind(Context& context, const jmx::volc::Kind& kind) {
  VolcanoKind read;
  read.code = trimmed_or_empty(kind.getCode());
  read.name = trimmed(kind.getName());
  read.formal_name = if_present(kind.getFormalName(), trimmed);
  read.alert = vocabulary::meaning(vocabulary::volcano_alerts, read.code);
  read.is_warning = read.alert ? std::optional(*read.alert != VolcanoAlert::normal)
                               : vocabulary::meaning(vocabulary::area_warnings, read.code);
  if (read.alert && read.code[0] == '1') read.level = read.code[1] - '0';
  read.phenomenon = vocabulary::meaning(vocabulary::phenomena, read.code);
  read.is_presumed = read.phenomenon && read.code[0] == '6';
  read.fall = vocabulary::meaning(vocabulary::falls, read.code);
  const bool names_ash_forecast = read.code == "06" || read.code == "07" || read.code == "08";
  if (!read.is_warning && !read.phenomenon && !read.fall && !names_ash_forecast)
    context.warn_unknown(kind, "volcano kind", read.code);
  return read;
}

std::optional<Term<KindChange>> read_kind_change(Context& context, const jmx::volc::Kind& kind) {
  if (trimmed_or_empty(kind.getCondition()).empty()) return std::nullopt;
  return context.term_if_present(kind.getCondition(), vocabulary::kind_changes, "condition of a kind");
}

VolcanoReport read_volcano_report(Context& context, const jmx::volc::Body& body) {
  VolcanoReport report;
  report.notice = prose(body.getNotice());
  for (const auto& list : body.getVolcanoInfo()) {
    for (const auto& item : list.getItem()) read_item(context, list.getType(), item, report);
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
    auto& areas = contains(list.getType(), "府県") ? warning.prefectures : warning.municipalities;
    for (const auto& item : list.getItem()) read_ash_item(context, item, areas);
  }
  if (body.getAshSources()) {
    warning.sources = each(body.getAshSources()->getAshSource(), [&](const jmx::volc::AshSource& source) {
      return AshSource{read_site(context, source.getArea()), if_present(source.getWidespreadAshfall(), trimmed)};
    });
  }
  warning.prose = read_prose(body);
  return warning;
}

}  // namespace denbun::facade
