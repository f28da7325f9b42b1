// Decides which megaquake advisories stand, and for how long.

#include "tracker/megaquakes.hpp"

#include <algorithm>

namespace denbun::tracker {
namespace {

using enum AdvisoryKeyword;

constexpr std::chrono::days longest{14};

/// No telegram ends an advisory. These are the government's periods; an investigation takes about
/// two hours.
std::chrono::days period_of(AdvisoryKeyword keyword) {
  if (keyword == megaquake_warning) return longest;
  return std::chrono::days{keyword == megaquake_caution ? 7 : 1};
}

}  // namespace

Story Megaquakes::story_of(const Key& key, const Notice& notice) {
  const auto& [zone, event_id] = key;
  const CodeName area{"", zone == AdvisoryZone::nankai_trough ? "南海トラフ" : "北海道・三陸沖"};
  const Time until = notice.time + period_of(*notice.keyword);
  InForce entry = make_entry(Hazard::megaquake, area, notice.time, until, {event_id});
  entry.zone = zone;
  entry.keyword = notice.keyword;
  const std::shared_ptr<Fact> fact = make_fact(Topic::megaquake, std::move(entry));
  fact->occasion = notice.time;
  // A caution and a warning are two levels of one thing. An investigation is of a new event, and
  // stands beside them.
  if (notice.keyword == under_investigation) fact->slot += " investigation";
  return {"megaquake " + area.name + event_id, until, {fact}};
}

bool Megaquakes::is_conclusion(const Key& key, const Notice& notice) {
  return key.first == AdvisoryZone::nankai_trough && notice.keyword &&
         notice.keyword != under_investigation;
}

bool Megaquakes::is_unended(const Notice& notice, Time concluded) {
  if (notice.keyword == under_investigation) return notice.stamp.time > concluded;
  return notice.keyword && notice.keyword != investigation_ended;
}

Time Megaquakes::concluded() const {
  return conclusions_.empty() ? Time::min() : conclusions_.rbegin()->first;
}

void Megaquakes::insert(const Key& key, const Notice& notice) {
  notices_.emplace(key, notice);
  by_time_.emplace(notice.time, key);
  if (notice.keyword == under_investigation) investigations_.emplace(notice.stamp.time, key);
  if (is_conclusion(key, notice)) conclusions_.emplace(notice.stamp.time, key);
}

void Megaquakes::erase(const Key& key) {
  const auto held = notices_.extract(key);
  if (!held) return;
  const Notice& notice = held.mapped();
  by_time_.erase({notice.time, held.key()});
  investigations_.erase({notice.stamp.time, held.key()});
  conclusions_.erase({notice.stamp.time, held.key()});
}

void Megaquakes::forget_before(Time horizon, const Key& spared) {
  std::vector<Key> forgotten;
  for (const auto& [time, key] : by_time_) {
    if (time >= horizon) break;
    if (key != spared) forgotten.push_back(key);
  }
  for (const Key& key : forgotten) erase(key);
}

Rewrite Megaquakes::add(const Filed& filed, const Advisory& advisory) {
  const TelegramType type = filed.header().type;
  if (type != TelegramType::nankai_extra && type != TelegramType::subsequent_earthquake) return {};
  std::optional<AdvisoryKeyword> keyword =
      type == TelegramType::nankai_extra ? advisory.keyword : megaquake_caution;
  if (filed.stamp.is_cancellation) keyword.reset();
  const bool is_commentary = keyword == regular_commentary || keyword == extra_commentary;
  const bool changes_something = filed.stamp.is_cancellation || (keyword && !is_commentary);
  if (!changes_something) return {};

  const Key own{advisory.zone, filed.event_id()};
  const auto held = notices_.find(own);
  if (held != notices_.end() && filed.stamp.order() <= held->second.stamp.order()) return {};

  Rewrite rewrite;
  const Time concluded_before = concluded();
  if (held != notices_.end() && is_unended(held->second, concluded_before))
    rewrite.before.push_back(story_of(own, held->second));
  erase(own);
  const Notice notice{filed.stamp, filed.report_time(), keyword};
  insert(own, notice);
  const Time concluded_now = concluded();
  if (is_unended(notice, concluded_now)) rewrite.after.push_back(story_of(own, notice));

  // A conclusion ends the investigations before it, and its cancellation brings them back.
  Stories& changed = concluded_now > concluded_before ? rewrite.before : rewrite.after;
  const auto [from, to] = std::minmax(concluded_before, concluded_now);
  for (auto next = investigations_.lower_bound({from + Time::duration{1}, {}});
       next != investigations_.end() && next->first <= to; ++next) {
    const Key& key = next->second;
    if (key != own) changed.push_back(story_of(key, notices_.at(key)));
  }

  // The one just added stays whatever time it reports, or its repeat would be news again.
  forget_before(std::min(filed.now, filed.time) - 2 * longest, own);
  return rewrite;
}

void Megaquakes::gather(Stories& out) const {
  for (const auto& [key, notice] : notices_) {
    if (is_unended(notice, concluded())) out.push_back(story_of(key, notice));
  }
}

}  // namespace denbun::tracker
