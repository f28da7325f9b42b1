#include <algorithm>

#include "show/families.hpp"

namespace denbun::show {
namespace {

std::string age_text(const Page& page, Time::duration age) {
  const auto minutes = std::chrono::duration_cast<std::chrono::minutes>(age).count();
  if (minutes < 0) return page.say(" (時計より未来)", " (ahead of the clock)");
  if (minutes < 1) return "";
  if (minutes < 120) return " (" + std::to_string(minutes) + page.say("分前)", " min ago)");
  return " (" + (minutes < 2880 ? std::to_string(minutes / 60) + page.say("時間前)", " hours ago)")
                                : std::to_string(minutes / 1440) + page.say("日前)", " days ago)"));
}

std::string since_text(const InForce& entry) { return Page::date_time(entry.since).substr(0, 16); }

TonedRow row_of(const Page& page, const InForce& entry) {
  if (entry.tsunami) {
    return {{page.name("tsunami_area", entry.area), level_text(page, *entry.tsunami),
             wave_text(page, entry.tsunami->highest_wave), wave_text(page, entry.tsunami->first_wave),
             wave_text(page, entry.observed_wave), wave_text(page, entry.estimated_wave), Page::day_clock(entry.until)},
            tone_of(entry.tsunami->level)};
  }
  if (entry.volcano) {
    std::vector<std::string> names;
    names.reserve(entry.municipalities.size());
    for (const CodeName& municipality : entry.municipalities) names.push_back(page.name("volcano_city", municipality));
    return {{page.name("volcano", entry.area), kind_text(page, *entry.volcano), since_text(entry),
             joined(names, page.say(" ", "; "))},
            Tone::danger};
  }
  if (entry.hazard == Hazard::ash) {
    return {{page.name(entry.area.code.size() == 2 ? "prefecture" : "volcano_city", entry.area),
             entry.ash ? level_text(page, *entry.ash) : page.word("不明"), since_text(entry)},
            entry.ash == AshLevel::advisory ? Tone::caution : Tone::danger};
  }
  return {{zone_text(page, entry), keyword_text(page, entry.zone.value_or(AdvisoryZone::nankai_trough), entry.keyword),
           since_text(entry), Page::day_clock(entry.until)},
          Tone::danger};
}

Row heading_of(const Page& page, Hazard hazard) {
  const std::string level = page.say("種別", "Level");
  const std::string since = page.say("発表", "Since");
  if (hazard == Hazard::tsunami) {
    return {page.say("津波", "Tsunami"),    level,
            page.say("予想高さ", "Height"), page.say("第1波", "First wave"),
            page.say("観測", "Observed"),   page.say("沖合からの推定", "Estimated"),
            page.say("期限", "Until")};
  }
  if (hazard == Hazard::volcano)
    return {page.say("火山", "Volcano"), level, since, page.say("市町村", "Municipalities")};
  if (hazard == Hazard::ash) return {page.say("火山灰", "Ash"), level, since};
  return {page.say("巨大地震", "Megaquake"), level, since, page.say("目安の期限", "Assumed until")};
}

}  // namespace

std::string zone_text(const Page& page, const InForce& megaquake) {
  return page.say(megaquake.area.name,
                  megaquake.zone == AdvisoryZone::nankai_trough ? "Nankai Trough" : "Off Hokkaido and Sanriku");
}

std::string keyword_text(const Page& page, AdvisoryZone zone, std::optional<AdvisoryKeyword> keyword) {
  if (zone == AdvisoryZone::hokkaido_sanriku) return page.say("後発地震注意", "Subsequent earthquake advisory");
  if (keyword == AdvisoryKeyword::under_investigation) return page.say("調査中", "Under investigation");
  return keyword == AdvisoryKeyword::megaquake_warning ? page.say("巨大地震警戒", "Megaquake warning")
                                                       : page.say("巨大地震注意", "Megaquake caution");
}

void add_incomplete(Page& page) {
  page.banner(page.say("読めなかった電文があります。欠けた情報があるかもしれません",
                       "Some input could not be read whole; something may be missing"));
}

void add_heading(Page& page, const Situation& situation, Time now, Status status, bool may_be_incomplete) {
  add_status(page, status);
  if (may_be_incomplete) add_incomplete(page);
  page.line(situation.in_force.empty() ? page.say("発表中の警報等はありません", "Nothing is in force")
                                       : page.say("発表中の警報等", "In force"),
            Tone::strong);
  page.fact("場所", "Place", page.places());
  page.fact("時点", "As of", Page::date_time(now) + " JST");
  page.fact("最新の電文", "Newest telegram",
            situation.newest ? Page::date_time(*situation.newest) + " JST" + age_text(page, now - *situation.newest)
                             : page.say("なし。状況は不明です", "none, so nothing is known"));
}

std::string render(const Situation& situation, Time now, const Style& style, bool may_be_incomplete,
                   const std::string& picture) {
  Page page(style);
  const Status status = situation.in_force.empty() ? Status::normal : situation.in_force[0].status;
  add_heading(page, situation, now, status, may_be_incomplete);

  std::vector<EewRegion> regions;
  for (const InForce& entry : situation.in_force) {
    if (entry.shaking) regions.push_back(*entry.shaking);
  }
  add_regions(page, "region", std::move(regions));
  for (const Hazard hazard : {Hazard::tsunami, Hazard::volcano, Hazard::ash, Hazard::megaquake}) {
    std::vector<TonedRow> rows;
    for (const InForce& entry : situation.in_force) {
      if (entry.hazard == hazard) rows.push_back(row_of(page, entry));
    }
    page.table(heading_of(page, hazard), rows);
  }
  const std::string text = page.take() + picture;
  add_status(page, status);
  return text + page.take();
}

}  // namespace denbun::show
