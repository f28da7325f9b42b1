#include "tracker/alerts.hpp"

#include <algorithm>
#include <tuple>

namespace denbun::tracker {
namespace {

template <class Scale>
bool is_same(const std::optional<Range<Scale>>& a, const std::optional<Range<Scale>>& b) {
  return a && b ? a->from.text == b->from.text && a->to.text == b->to.text : !a && !b;
}

bool is_same(const std::optional<TsunamiHeight>& a, const std::optional<TsunamiHeight>& b) {
  const auto metres = [](const TsunamiHeight& height) { return height.metres ? height.metres->value : -1; };
  return a && b ? metres(*a) == metres(*b) && a->qualifier == b->qualifier : !a && !b;
}

}  // namespace

Alert make_alert(Hazard hazard, AlertKind kind, std::vector<CodeName> areas) {
  Alert alert;
  alert.hazard = hazard;
  alert.kind = kind;
  alert.areas = std::move(areas);
  return alert;
}

void add_area(Alerts& out, Alert alert, CodeName area) {
  const auto same = std::ranges::find_if(out, [&](const Alert& other) {
    return std::tie(other.kind, other.tsunami, other.ash, other.is_observed) ==
               std::tie(alert.kind, alert.tsunami, alert.ash, alert.is_observed) &&
           is_same(other.range, alert.range) && is_same(other.long_period, alert.long_period) &&
           is_same(other.height, alert.height);
  });
  (same == out.end() ? out.emplace_back(std::move(alert)) : *same).areas.push_back(std::move(area));
}

Alert intensity_alert(AlertKind kind, const IntensityRange& range, bool is_observed) {
  Alert alert = make_alert(Hazard::shaking, kind);
  alert.intensity = range.highest_stated();
  alert.range = range;
  alert.is_observed = is_observed;
  return alert;
}

void compare_region(const EewRegion& now, const EewRegion& before, bool is_observed, Alerts& out) {
  if (has_risen(now.intensity, before.intensity))
    add_area(out, intensity_alert(AlertKind::region_intensity_raised, now.intensity, is_observed),
             {now.code, now.name});
  const LongPeriodRange slow = now.long_period.value_or(LongPeriodRange{});
  if (slow.highest_stated() > LongPeriodClass::zero &&
      has_risen(slow, before.long_period.value_or(LongPeriodRange{}))) {
    Alert alert = make_alert(Hazard::shaking, AlertKind::long_period_raised);
    alert.long_period = slow;
    alert.is_observed = is_observed;
    add_area(out, std::move(alert), {now.code, now.name});
  }
}

InForce in_force(Hazard hazard, CodeName area, Time since, std::optional<Time> until,
                 std::vector<std::string> event_ids) {
  InForce entry;
  entry.hazard = hazard;
  entry.area = std::move(area);
  entry.since = since;
  entry.until = until;
  entry.event_ids = std::move(event_ids);
  std::erase(entry.event_ids, "");
  return entry;
}

}  // namespace denbun::tracker
