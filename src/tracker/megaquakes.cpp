#include "tracker/megaquakes.hpp"

#include <algorithm>

namespace denbun::tracker {
namespace {

using enum AdvisoryKeyword;

constexpr std::chrono::days longest{14};

/// No telegram ends an advisory. These are the government's periods; an investigation takes about two hours.
std::chrono::days period_of(AdvisoryKeyword keyword) {
  return keyword == megaquake_warning ? longest : std::chrono::days{keyword == megaquake_caution ? 7 : 1};
}

CodeName area_of(AdvisoryZone zone) {
  return {"", zone == AdvisoryZone::nankai_trough ? "南海トラフ" : "北海道・三陸沖"};
}

Alert alert_for(AlertKind kind, const std::pair<AdvisoryZone, AdvisoryKeyword>& about) {
  Alert alert = make_alert(Hazard::megaquake, kind, {area_of(about.first)});
  alert.zone = about.first;
  alert.keyword = about.second;
  return alert;
}

}  // namespace

std::map<Megaquakes::Kind, InForce> Megaquakes::standing(Time now) const {
  Time concluded = Time::min();
  for (const auto& [key, notice] : notices_) {
    if (key.first == AdvisoryZone::nankai_trough && notice.keyword && notice.keyword != under_investigation)
      concluded = std::max(concluded, notice.stamp.time);
  }
  std::map<Kind, InForce> all;
  for (const auto& [key, notice] : notices_) {
    if (!notice.keyword || notice.keyword == investigation_ended ||
        (notice.keyword == under_investigation && notice.stamp.time <= concluded))
      continue;
    const Time until = notice.time + period_of(*notice.keyword);
    if (until <= now) continue;
    InForce& entry = all.try_emplace({key.first, *notice.keyword},
                                     in_force(Hazard::megaquake, area_of(key.first), notice.time, until, {}))
                         .first->second;
    entry.since = std::min(entry.since, notice.time);
    entry.until = std::max(*entry.until, until);
    entry.event_ids.push_back(key.second);
    entry.zone = key.first;
    entry.keyword = notice.keyword;
  }
  return all;
}

void Megaquakes::add(const Filed& filed, const Advisory& advisory, Alerts& out) {
  const TelegramType type = filed.header().type;
  if (type != TelegramType::nankai_extra && type != TelegramType::subsequent_earthquake) return;
  std::optional<AdvisoryKeyword> keyword = type == TelegramType::nankai_extra ? advisory.keyword : megaquake_caution;
  if (filed.stamp.is_cancellation) keyword.reset();
  if (!filed.stamp.is_cancellation && (!keyword || keyword > investigation_ended)) return;

  // Judged at its own time, so that one which has run out is still announced, as late.
  const Time then = std::min(filed.now, filed.time);
  const std::map<Kind, InForce> before = standing(then);
  const auto [held, is_first] = notices_.try_emplace({advisory.zone, filed.event_id()});
  if (!is_first && filed.stamp.order() <= held->second.stamp.order()) return;
  held->second = {filed.stamp, filed.report_time(), keyword};
  const std::map<Kind, InForce> after = standing(then);
  const std::map<Kind, InForce> current = standing(filed.now);
  for (const auto& [kind, entry] : after) {
    if (!before.contains(kind))
      out.emplace_back(alert_for(AlertKind::megaquake_started, kind)).is_late = !current.contains(kind);
  }
  for (const auto& [kind, entry] : before) {
    if (!after.contains(kind) && announced_.erase(kind) > 0)
      out.push_back(alert_for(keyword ? AlertKind::megaquake_ended : AlertKind::cancelled, kind));
  }
  for (const auto& [kind, entry] : current) announced_[kind] = *entry.until;
  std::erase_if(notices_, [&](const auto& other) { return other.second.time + 2 * longest < then; });
}

void Megaquakes::advance(Time now, Alerts& out) {
  std::erase_if(announced_, [&](const auto& entry) {
    if (entry.second <= now) out.push_back(alert_for(AlertKind::megaquake_ended, entry.first));
    return entry.second <= now;
  });
}

void Megaquakes::gather(Time now, std::vector<InForce>& out) const {
  for (auto& [kind, entry] : standing(now)) out.push_back(std::move(entry));
}

}  // namespace denbun::tracker
