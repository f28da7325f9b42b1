// Lays out what is in force.
#include <algorithm>

#include "show/families.hpp"
#include "support/text.hpp"
#include "wording/message.hpp"

namespace denbun::show {
namespace {

std::string age_text(const Page& page, Time::duration age) {
  const auto minutes = std::chrono::duration_cast<std::chrono::minutes>(age).count();
  if (minutes < 0) return page.say(" (時計より未来)", " (ahead of the clock)");
  if (minutes < 1) return "";
  constexpr long hour = 60;
  constexpr long day = 24 * hour;
  if (minutes < 2 * hour)
    return page.say(" ({1}分前)", " ({1} min ago)", {std::to_string(minutes)});
  if (minutes < 2 * day)
    return page.say(" ({1}時間前)", " ({1} hours ago)", {std::to_string(minutes / hour)});
  return page.say(" ({1}日前)", " ({1} days ago)", {std::to_string(minutes / day)});
}

std::string since_text(const InForce& entry) { return date_time(entry.since).substr(0, 16); }

std::vector<std::string> words_of(const std::string& prose) {
  const std::vector<std::string_view> words = text::words(prose);
  return {words.begin(), words.end()};
}

/// The towns, under what each is asked to do.
std::string responses_text(const Page& page, const InForce& volcano) {
  std::vector<std::string> groups;
  for (const Response response : {Response::evacuate, Response::restricted}) {
    std::vector<std::string> names;
    for (const TownResponse& town : volcano.responses) {
      if (town.response == response) names.push_back(page.name("volcano_city", town.municipality));
    }
    if (!names.empty())
      groups.push_back(response_text(page, response) + ": " + joined(names, page.say(" ", "; ")));
  }
  return joined(groups);
}

Tone tone_of_observed(const InForce& entry) {
  return entry.shaking ? tone_of(entry.shaking->intensity.highest_stated()) : Tone::caution;
}

/// A figure that is not a town's own is its region's, and is listed under the region's name.
void add_recent(Page& page, const Recent& recent) {
  std::vector<TonedRow> rows;
  for (const InForce& entry : recent.shown) {
    const bool is_towns_own = entry.shaking && !entry.municipalities.empty();
    const std::string what = entry.shaking ? page.say("震度{1}", "Intensity {1}",
                                                      {range_text(page, entry.shaking->intensity)})
                                           : kind_text(page, *entry.volcano);
    rows.push_back(
        {{page.area_name(entry.hazard, is_towns_own ? entry.municipalities[0] : entry.area), what,
          since_text(entry)},
         tone_of_observed(entry)});
  }
  page.table({page.say("最近の観測", "Recently observed"), page.say("内容", "What"),
              page.say("発表", "Reported")},
             rows);
  if (recent.left_out > 0)
    page.line(page.say("  ほか{1}件。--recent と --json ですべて表示します",
                       "  {1} more are left out; --recent with --json lists all",
                       {std::to_string(recent.left_out)}));
}

TonedRow row_of(const Page& page, const InForce& entry) {
  if (entry.tsunami) {
    return {{page.name("tsunami_area", entry.area), level_text(page, *entry.tsunami),
             wave_text(page, entry.tsunami->highest_wave),
             wave_text(page, entry.tsunami->first_wave), wave_text(page, entry.observed_wave),
             wave_text(page, entry.estimated_wave), Page::day_clock(entry.until)},
            tone_of(entry.tsunami->level)};
  }
  if (entry.volcano) {
    const std::string volcano =
        entry.source ? page.name("volcano", *entry.source) : page.name("volcano", entry.area);
    return {{volcano, kind_text(page, *entry.volcano), since_text(entry),
             entry.source ? entry.area.name : responses_text(page, entry)},
            Tone::danger};
  }
  if (!entry.falls.empty()) {
    const std::string forecast =
        page.say("予報: {1}", "forecast: {1}", {falls_text(page, entry.falls)});
    return {{page.area_name(Hazard::ash, entry.area), forecast, since_text(entry),
             Page::day_clock(entry.until)},
            Tone::caution};
  }
  if (entry.hazard == Hazard::ash) {
    return {{page.area_name(Hazard::ash, entry.area),
             entry.ash ? level_text(page, *entry.ash) : page.word("不明"), since_text(entry)},
            entry.ash == AshLevel::advisory ? Tone::caution : Tone::danger};
  }
  if (entry.hazard == Hazard::unknown)
    return {{entry.area.name, since_text(entry), joined(words_of(entry.headline), " ")},
            Tone::danger};
  return {{zone_text(page, entry),
           keyword_text(page, entry.zone.value_or(AdvisoryZone::nankai_trough), entry.keyword),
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
  if (hazard == Hazard::ash)
    return {page.say("火山灰", "Ash"), level, since, page.say("期限", "Until")};
  if (hazard == Hazard::unknown)
    return {page.say("解釈できない電文", "Not understood"), since, page.say("見出し", "Headline")};
  return {page.say("巨大地震", "Megaquake"), level, since, page.say("目安の期限", "Assumed until")};
}

}  // namespace

void Recent::add(InForce entry) {
  constexpr std::size_t most = 20;
  const auto rank = [](const InForce& one) {
    return std::tuple(tone_of_observed(one), one.since, one.event_ids,
                      one.shaking ? one.shaking->intensity.highest_stated() : std::nullopt);
  };
  const auto place = std::ranges::upper_bound(shown, rank(entry), std::greater{}, rank);
  shown.insert(place, std::move(entry));
  if (shown.size() <= most) return;
  shown.pop_back();
  ++left_out;
}

void add_incomplete(Page& page) {
  page.banner(page.say("読めなかった電文があります。欠けた情報があるかもしれません",
                       "Some input could not be read whole; something may be missing"));
}

void add_heading(Page& page, const Situation& situation, Time now, Status status,
                 bool may_be_incomplete) {
  add_status(page, status);
  if (may_be_incomplete) add_incomplete(page);
  if (std::ranges::count(situation.in_force, Hazard::unknown, &InForce::hazard) > 0)
    page.banner(page.say("解釈できない電文があります。警報の可能性があります",
                         "A telegram was not understood; it may be a warning"));
  page.line(situation.in_force.empty()
                ? page.say("発表中の警報等はありません", "Nothing is in force")
                : page.say("発表中の警報等", "In force"),
            Tone::strong);
  page.fact("場所", "Place", page.places());
  page.fact("時点", "As of", date_time(now) + " JST");
  page.fact("最新の電文", "Newest telegram",
            situation.newest
                ? date_time(*situation.newest) + " JST" + age_text(page, now - *situation.newest)
                : page.say("なし。状況は不明です", "none, so nothing is known"));
}

std::string render(const Situation& situation, Time now, const Style& style, bool may_be_incomplete,
                   const std::string& picture, const Recent& recent) {
  Page page(style);
  const std::vector<InForce>& entries =
      situation.in_force.empty() ? recent.shown : situation.in_force;
  const Status status = entries.empty() ? Status::normal : entries[0].status;
  add_heading(page, situation, now, status, may_be_incomplete);
  for (const Place& place : style.places)
    page.paragraph(standing_message(situation.in_force, places::Audience(place), now, page));

  std::vector<EewRegion> regions;
  for (const InForce& entry : situation.in_force) {
    if (entry.shaking) regions.push_back(*entry.shaking);
  }
  add_regions(page, "region", std::move(regions));
  for (const Hazard hazard :
       {Hazard::tsunami, Hazard::volcano, Hazard::ash, Hazard::megaquake, Hazard::unknown}) {
    std::vector<TonedRow> rows;
    for (const InForce& entry : situation.in_force) {
      if (entry.hazard == hazard) rows.push_back(row_of(page, entry));
    }
    page.table(heading_of(page, hazard), rows);
  }
  add_recent(page, recent);
  const std::string text = page.take() + picture;
  add_status(page, status);
  return text + page.take();
}

}  // namespace denbun::show
