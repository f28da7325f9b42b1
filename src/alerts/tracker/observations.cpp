// Keeps the reports of each earthquake and eruption, and gives their stories before and after a new
// one.

#include "tracker/observations.hpp"

#include <algorithm>

#include "code_tables/areas.hpp"
#include "tracker/log.hpp"

namespace denbun::tracker {
namespace {

/// A bulletin (VFVO56) is sent only for an eruption. An observation (VFVO52) may also say that one
/// has stopped.
bool tells_of_eruption(TelegramType type, const VolcanoKind& kind) {
  const bool is_other_news =
      kind.phenomenon == Phenomenon::eruption_stopped || kind.phenomenon == Phenomenon::other;
  return type == TelegramType::eruption_bulletin || !is_other_news;
}

SharedFact fact_of_eruption(const Telegram& telegram, const Volcano& volcano,
                            const Observations::WarnedTowns& warned_towns) {
  const Header& header = telegram.header;
  const CodeName area = AreaTable::volcanoes().identify(volcano.site.code, volcano.site.name);
  InForce entry =
      make_entry(Hazard::volcano, area, header.report_time, std::nullopt, header.event_ids);
  entry.is_observed = true;
  entry.volcano = volcano.state.kind;
  for (const VolcanoArea& town : telegram.as<VolcanoReport>()->municipalities)
    entry.municipalities.push_back(
        AreaTable::volcano_municipalities().identify(town.code, town.name));

  const std::shared_ptr<Fact> fact = make_fact(Topic::eruption, std::move(entry));
  if (fact->entry.municipalities.empty()) fact->towns |= warned_towns(area.code);
  fact->is_bulletin = header.type == TelegramType::eruption_bulletin;
  fact->occasion = header.target_time.value_or(Time::min());
  fact->precision = header.target_time_precision();
  return fact;
}

Story story_of_eruption(const Reports& reports, const Observations::WarnedTowns& warned_towns) {
  std::map<std::string, SharedFact> by_volcano;
  for (const auto& [stamp, telegram] : reports.all()) {
    const auto* report = telegram->as<VolcanoReport>();
    if (report == nullptr) continue;
    for (const Volcano& volcano : report->volcanoes) {
      if (!tells_of_eruption(telegram->header.type, volcano.state.kind)) continue;
      const SharedFact fact = fact_of_eruption(*telegram, volcano, warned_towns);
      by_volcano.emplace(fact->slot, fact);
    }
  }
  Story story;
  for (const auto& [code, fact] : by_volcano) story.facts.push_back(fact);
  return story;
}

Story story_of_earthquake(const std::string& event_id, const ReportsByTitle& titles) {
  return {"", std::nullopt, facts_of_earthquake(event_id, titles)};
}

}  // namespace

void Reports::add(const Filed& filed) {
  constexpr std::size_t most = 16;
  const Stamp stamp = filed.cautious_stamp();
  const auto is_same = [&](const Report& report) { return report.stamp.order() == stamp.order(); };
  const bool is_damaged_copy =
      floor_.is_whole && !stamp.is_whole && stamp.recency() == floor_.recency();
  const bool is_replaced = stamp.order() <= floor_.order();
  if (is_replaced || is_damaged_copy || std::ranges::any_of(reports_, is_same)) return;
  if (stamp.is_whole || stamp.is_cancellation) {
    floor_ = stamp;
    std::erase_if(reports_,
                  [&](const Report& report) { return report.stamp.order() < stamp.order(); });
  }
  if (stamp.is_cancellation) return;
  reports_.push_back({stamp, filed.shared});
  std::ranges::sort(reports_, {}, [](const Report& report) { return report.stamp.order(); });
  // The first stays, since it may be the whole one.
  if (reports_.size() > most) reports_.erase(reports_.begin() + 1);
}

Rewrite Observations::add_shaking(const Filed& filed, bool absorbs_unnamed) {
  const TelegramType type = filed.header().type;
  if (absorbs_unnamed) earthquakes_.rename("", filed.event_id());
  if (type == TelegramType::hypocenter_update) return {};
  ReportsByTitle& titles = earthquakes_.touch(filed.event_id(), filed.time);
  Story before = story_of_earthquake(filed.event_id(), titles);
  titles[type].add(filed);
  return {{std::move(before)},
          {story_of_earthquake(filed.event_id(), titles)},
          is_old_news(filed.time, filed.now)};
}

Rewrite Observations::add_eruption(const Filed& filed, const WarnedTowns& warned_towns) {
  Reports& reports =
      eruptions_.touch(std::string(to_string(filed.header().type)) + filed.event_id(), filed.time);
  Story before = story_of_eruption(reports, warned_towns);
  reports.add(filed);
  return {{std::move(before)},
          {story_of_eruption(reports, warned_towns)},
          is_old_news(filed.time, filed.now)};
}

void Observations::visit_recent(Time since, const WarnedTowns& warned_towns,
                                const std::function<void(const Story&)>& visit) const {
  earthquakes_.for_each_after(since,
                              [&](const std::string& event_id, const ReportsByTitle& titles) {
                                visit(story_of_earthquake(event_id, titles));
                              });
  eruptions_.for_each_after(since, [&](const std::string&, const Reports& reports) {
    visit(story_of_eruption(reports, warned_towns));
  });
}

void Observations::forget_before(Time horizon) {
  earthquakes_.forget_before(horizon);
  eruptions_.forget_before(horizon);
}

}  // namespace denbun::tracker
