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

std::map<Megaquakes::Key, Megaquakes::Notice> Megaquakes::unended() const {
  Time concluded = Time::min();
  for (const auto& [key, notice] : notices_) {
    const bool is_conclusion = notice.keyword && notice.keyword != under_investigation;
    if (key.first == AdvisoryZone::nankai_trough && is_conclusion)
      concluded = std::max(concluded, notice.stamp.time);
  }
  std::map<Key, Notice> notices = notices_;
  std::erase_if(notices, [&](const auto& held) {
    const Notice& notice = held.second;
    const bool is_concluded =
        notice.keyword == under_investigation && notice.stamp.time <= concluded;
    return !notice.keyword || notice.keyword == investigation_ended || is_concluded;
  });
  return notices;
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
  const std::map<Key, Notice> before = unended();
  notices_[own] = {filed.stamp, filed.report_time(), keyword};
  const std::map<Key, Notice> after = unended();

  Rewrite rewrite;
  for (const auto& [key, notice] : before) {
    if (key == own || !after.contains(key)) rewrite.before.push_back(story_of(key, notice));
  }
  for (const auto& [key, notice] : after) {
    if (key == own || !before.contains(key)) rewrite.after.push_back(story_of(key, notice));
  }
  const Time long_ago = std::min(filed.now, filed.time) - 2 * longest;
  // The one just added stays whatever time it reports, or its repeat would be news again.
  std::erase_if(notices_, [&](const auto& other) {
    return other.first != own && other.second.time < long_ago;
  });
  return rewrite;
}

void Megaquakes::gather(Stories& out) const {
  for (const auto& [key, notice] : unended()) out.push_back(story_of(key, notice));
}

}  // namespace denbun::tracker
