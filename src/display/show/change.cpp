// Lays out what `follow` announces.

#include <algorithm>
#include <set>

#include "show/families.hpp"

namespace denbun::show {
namespace {

Tone tone_of_alert(const Alert& alert) {
  const bool is_slight = alert.range && !alert.range->may_reach(Intensity::five_lower);
  return alert.trend == AlertTrend::raised && !is_slight ? Tone::danger : Tone::plain;
}

/// A message names only the first few areas.
void add_all_areas(Page& page, const Alert& alert) {
  constexpr std::size_t most_in_message = 3;
  std::vector<std::string> names;
  names.reserve(alert.areas.size());
  for (const CodeName& area : alert.areas) names.push_back(page.area_name(alert.hazard, area));
  for (const CodeName& town : alert.municipalities)
    names.push_back(page.area_name(alert.hazard, town));
  for (const CodeName& station : alert.stations) names.push_back(station.name);
  if (names.size() > most_in_message || !alert.stations.empty())
    add_names(page, " ", " ", names, Tone::plain);
}

}  // namespace

std::string render(const Update& update, const Style& style) {
  Page page(style);
  std::vector<Alert> alerts = update.alerts;
  alerts.insert(alerts.end(), update.drill_alerts.begin(), update.drill_alerts.end());
  const bool is_for_places = !alerts.empty() && alerts[0].place;
  if (update.unit && is_for_places) {
    add_status(page, status_of(update.unit->newest->header));
    add_damage(page, *update.unit->newest);
  } else if (update.unit) {
    add_heading(page, *update.unit->newest);
    page.line("  " + report_time_text(page, update.unit->newest->header));
  }

  if (!is_for_places)
    std::ranges::stable_sort(alerts, std::greater{},
                             [](const Alert& alert) { return alert.tsunami; });
  std::set<std::string> said;
  for (const Alert& alert : alerts) {
    const bool is_repeat = !said.insert(alert.text).second;
    if (is_repeat) continue;
    page.line((is_for_places ? "" : "  ") + alert.text, tone_of_alert(alert));
    if (!is_for_places) add_all_areas(page, alert);
  }
  return page.take();
}

}  // namespace denbun::show
