// Lays out volcano and ash telegrams.
#include <algorithm>
#include <array>
#include <functional>

#include "show/families.hpp"

namespace denbun::show {
namespace {

std::string change_text(const Page& page, const std::optional<Term<KindChange>>& change) {
  constexpr std::array english = {"issued", "raised", "continued", "switched", "lowered", "lifted"};
  if (!change) return "";
  return change->value
             ? page.say(change->text, english.at(static_cast<std::size_t>(*change->value)))
             : change->text;
}

TonedRow state_row(const Page& page, std::string name, const VolcanoState& state) {
  const bool has_changed = state.previous_kind && state.previous_kind->code != state.kind.code;
  return {{std::move(name), kind_text(page, state.kind), change_text(page, state.change),
           has_changed ? kind_text(page, *state.previous_kind) : ""},
          state.kind.is_warning == true ? Tone::danger : Tone::plain};
}

Row state_heading(const Page& page, const char* japanese, const char* english) {
  return {page.say(japanese, english), page.say("種別", "Kind"), page.say("変化", "Change"),
          page.say("直前", "Before")};
}

void add_areas(Page& page, const char* japanese, const char* english,
               const std::vector<VolcanoArea>& areas) {
  std::vector<TonedRow> rows;
  rows.reserve(areas.size());
  for (const VolcanoArea& area : areas)
    rows.push_back(state_row(page, page.name("volcano_city", area), area.state));
  page.table(state_heading(page, japanese, english), rows);
}

std::string quantity_text(const Page& page, const Quantity& quantity) {
  return joined({quantity.value ? quantity.value->text + ' ' + page.word(quantity.unit) : "",
                 page.word(quantity.condition.value_or(""))},
                " ");
}

std::string drift_text(const Page& page, const Drift& drift) {
  constexpr std::array english = {"N",           "NE",
                                  "E",           "SE",
                                  "S",           "SW",
                                  "W",           "NW",
                                  "straight up", "near the crater",
                                  "variable",    "direction unknown",
                                  "no plume"};
  if (!drift.heading) return page.word(drift.condition.value_or(""));
  const Term<Heading>& heading = *drift.heading;
  return heading.value
             ? page.say(heading.text, english.at(static_cast<std::size_t>(*heading.value)))
             : heading.text;
}

std::string plume_text(const Page& page, const std::optional<Plume>& plume) {
  if (!plume) return "";
  return joined(
      {page.say("火口上 ", "above the crater: ") + quantity_text(page, plume->above_crater.height),
       drift_text(page, plume->drift)});
}

/// Only the fields that carry meaning.
std::string time_text(const Page& page, const RoughTime& time) {
  // How much of `2024-01-01 16:10:08` each `TimePrecision` keeps.
  constexpr std::array<std::size_t, 7> lengths = {4, 7, 10, 13, 16, 19, 19};
  const TimePrecision precision = time.precision
                                      ? time.precision->value.value_or(TimePrecision::second)
                                      : TimePrecision::second;
  return date_time(time.time).substr(0, lengths.at(static_cast<std::size_t>(precision))) + " JST" +
         (time.doubt ? page.say(" 頃", ", about") : "");
}

void add_eruption(Page& page, const Eruption& eruption) {
  page.fact("現象の日時", "Time",
            eruption.time ? time_text(page, *eruption.time) : page.say("不明", "unknown"));
  page.fact("有色噴煙", "Ash plume", plume_text(page, eruption.colored_plume));
  page.fact("白色噴煙", "White plume", plume_text(page, eruption.white_plume));
  for (const WindLayer& layer : eruption.winds) {
    if (layer.role)
      page.fact("上空の風", "Wind aloft",
                joined({quantity_text(page, layer.height), quantity_text(page, layer.direction),
                        quantity_text(page, layer.speed)}));
  }
}

void add_ash_fall(Page& page, const std::vector<AshPeriod>& periods) {
  std::vector<TonedRow> rows;
  for (const AshPeriod& period : periods) {
    for (const AshZone& zone : period.zones) {
      rows.push_back({{Page::day_clock(period.start), Page::day_clock(period.end),
                       kind_text(page, zone.kind), zone.drift ? drift_text(page, *zone.drift) : "",
                       zone.distance ? quantity_text(page, *zone.distance) : ""}});
    }
  }
  page.table({page.say("開始", "From"), page.say("終了", "To"), page.say("予報", "Fall"),
              page.say("方向", "Heading"), page.say("距離", "Reach")},
             rows);
}

void add_prose(Page& page, const VolcanoProse& prose) {
  for (const auto* part : {&prose.activity, &prose.prevention, &prose.other, &prose.text})
    page.paragraph(*part);
}

void add_ash_areas(Page& page, std::string_view table, std::vector<AshWarningArea> areas) {
  std::ranges::stable_sort(areas, std::greater{}, &AshWarningArea::level);
  std::vector<TonedRow> rows;
  for (const AshWarningArea& area : areas) {
    const std::string kind = area.level ? level_text(page, *area.level) : area.kind.name;
    rows.push_back({{page.name(table, area), kind, change_text(page, area.change),
                     page.word(area.depth.value_or(""))},
                    area.level >= AshLevel::warning ? Tone::danger : Tone::plain});
  }
  page.table({page.say("地域", "Area"), page.say("種別", "Level"), page.say("変化", "Change"),
              page.say("火山灰量", "Depth")},
             rows);
}

}  // namespace

void add_body(Page& page, const VolcanoReport& report) {
  if (report.eruption) add_eruption(page, *report.eruption);
  page.paragraph(report.notice);
  std::vector<Volcano> volcanoes = report.volcanoes;
  std::ranges::stable_sort(volcanoes, std::greater{},
                           [](const Volcano& volcano) { return volcano.state.kind.alert; });
  std::vector<TonedRow> rows;
  rows.reserve(volcanoes.size());
  for (const auto& [site, state] : volcanoes)
    rows.push_back(state_row(
        page, joined({page.name("volcano", site), site.crater_name.value_or("")}, " "), state));
  page.table(state_heading(page, "火山", "Volcano"), rows);
  add_areas(page, "市町村", "Municipality",
            report.responses.empty() ? report.municipalities : report.responses);
  add_areas(page, "海域", "Sea area", report.sea_areas);
  add_ash_fall(page, report.ash_fall);
  if (report.eruption) page.paragraph(report.eruption->other);
  add_prose(page, report.prose);
}

void add_body(Page& page, const AshWarning& warning) {
  for (const AshSource& source : warning.sources)
    page.fact(
        "火山", "Volcano",
        joined({page.name("volcano", source.site), page.word(source.widespread.value_or(""))}));
  page.paragraph(warning.notice);
  add_ash_areas(page, "prefecture", warning.prefectures);
  add_ash_areas(page, "volcano_city", warning.municipalities);
  add_prose(page, warning.prose);
}

}  // namespace denbun::show
