#include <algorithm>
#include <array>
#include <tuple>

#include "show/families.hpp"

namespace denbun::show {
namespace {

/// In the order of AlertKind.
constexpr auto alert_titles = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"緊急地震速報（警報） 強い揺れに警戒", "EARTHQUAKE EARLY WARNING: expect strong shaking"},
    {"最大予測震度", "Strongest forecast"},
    {"最大震度", "Strongest observed"},
    {"発表・引き上げ", "Issued or raised"},
    {"引き下げ", "Lowered to"},
    {"津波警報・注意報を解除", "Tsunami warning or advisory lifted"},
    {"火山の警戒を引き上げ", "Volcanic alert raised"},
    {"火山の警戒を引き下げ", "Volcanic alert lowered"},
    {"噴火", "Eruption"},
    {"発表・引き上げ", "Issued or raised"},
    {"震度", "Intensity"},
    {"長周期地震動階級", "Long-period class"},
    {"津波の高さ", "Tsunami height"},
    {"沖合で高い津波を観測", "High waves seen offshore"},
    {"発表", "Issued"},
    {"終了", "Ended"},
    {"噴火警報の対象市町村", "Municipalities under a volcanic warning"},
    {"噴火警報が継続中", "Volcanic warning stands"},
    {"噴火を観測", "Eruption observed"},
    {"取消", "Withdrawn"},
});
static_assert(alert_titles.size() == static_cast<std::size_t>(AlertKind::cancelled) + 1);

std::string alert_text(const Page& page, VolcanoAlert alert) {
  constexpr std::array japanese = {"活火山であることに留意", "火口周辺規制・危険", "周辺海域警戒",
                                   "入山規制・危険",         "高齢者等避難",       "避難・厳重警戒"};
  constexpr std::array english = {"normal",
                                  "keep off the crater",
                                  "keep off the surrounding sea",
                                  "keep off the mountain",
                                  "prepare to evacuate",
                                  "settlements in danger"};
  return page.say(japanese.at(static_cast<std::size_t>(alert)), english.at(static_cast<std::size_t>(alert)));
}

std::string level_of(const Page& page, const Alert& alert) {
  if (alert.range) return range_text(page, *alert.range);
  if (alert.long_period) return range_text(page, alert.long_period);
  if (alert.height) return height_text(page, *alert.height);
  if (alert.tsunami > TsunamiLevel::none) {
    TsunamiForecast coast;
    coast.level = alert.tsunami;
    return level_text(page, coast);
  }
  if (alert.volcano) return alert_text(page, *alert.volcano);
  if (alert.ash) return level_text(page, *alert.ash);
  return alert.zone ? keyword_text(page, *alert.zone, alert.keyword) : "";
}

std::string area_name(const Page& page, Hazard hazard, const CodeName& area) {
  if (hazard == Hazard::shaking) return page.name(area.code.size() == 4 ? "eew_prefecture" : "region", area);
  if (hazard == Hazard::tsunami) return page.name("tsunami_area", area);
  return page.name(area.code.size() == 3 ? "volcano" : area.code.size() == 2 ? "prefecture" : "volcano_city", area);
}

void add_alert(Page& page, const Alert& alert) {
  const auto& [japanese, english] = alert_titles.at(static_cast<std::size_t>(alert.kind));
  const bool is_either = alert.kind == AlertKind::region_intensity_raised ||
                         alert.kind == AlertKind::long_period_raised || alert.kind == AlertKind::tsunami_height_raised;
  const std::string basis = !is_either          ? ""
                            : alert.is_observed ? page.say("(観測)", "(observed)")
                                                : page.say("(予測)", "(forecast)");
  const bool is_easing = alert.kind == AlertKind::tsunami_lifted || alert.kind == AlertKind::volcano_lowered ||
                         alert.kind == AlertKind::megaquake_ended || alert.kind == AlertKind::cancelled;
  const bool is_slight = alert.range && !alert.range->may_reach(Intensity::five_lower);
  page.line("  " + joined({page.say(japanese, english), level_of(page, alert), basis,
                           alert.is_late ? page.say("[遅延]", "[late]") : ""}),
            is_easing || is_slight ? Tone::plain : Tone::danger);
  std::vector<std::string> names;
  for (const std::vector<CodeName>* areas : {&alert.areas, &alert.municipalities}) {
    for (const CodeName& area : *areas) names.push_back(area_name(page, alert.hazard, area));
  }
  for (const CodeName& station : alert.stations) names.push_back(station.name);
  add_names(page, " ", " ", names, Tone::plain);
}

}  // namespace

std::string render(const Update& update, const Style& style) {
  Page page(style);
  if (update.unit) {
    const Telegram& telegram = *update.unit->newest;
    add_heading(page, telegram);
    page.line("  " + (telegram.header.is_report_time_lost ? page.say("時刻不明", "time unknown")
                                                          : Page::date_time(telegram.header.report_time) + " JST"));
  }
  for (std::vector<Alert> alerts : {update.alerts, update.drill_alerts}) {
    std::ranges::stable_sort(alerts, [](const Alert& a, const Alert& b) {
      return std::tie(a.kind, b.tsunami, b.intensity) < std::tie(b.kind, a.tsunami, a.intensity);  // The gravest first.
    });
    for (const Alert& alert : alerts) add_alert(page, alert);
  }
  return page.take();
}

std::string render(Health health, std::string_view source, std::string_view cause, Time now, const Style& style) {
  constexpr std::array japanese = {"受信停止 DOWN: 通知がなくても安全とは限りません", "受信再開",
                                   "欠落 GAP: 届いていない電文があります", "保存できません。通知は続けます",
                                   "保存を再開しました"};
  constexpr std::array english = {"SOURCE DOWN: silence does not mean safety", "Source is back",
                                  "GAP: telegrams are missing", "The store cannot be written; alerts go on",
                                  "The store is written again"};
  Page page(style);
  const auto index = static_cast<std::size_t>(health);
  page.banner(page.say(japanese.at(index), english.at(index)));
  page.line("  " + joined({Page::date_time(now) + " JST", std::string(source), std::string(cause)}));
  return page.take();
}

}  // namespace denbun::show
