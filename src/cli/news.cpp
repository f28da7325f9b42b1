#include "cli/news.hpp"

namespace denbun::cli {

bool keep_news(Update& update, const Settings& settings) {
  for (std::vector<Alert>* alerts : {&update.alerts, &update.drill_alerts}) {
    keep_places(*alerts, settings.places);
    std::erase_if(*alerts, [&](const Alert& alert) {
      return settings.min_intensity && alert.range && !alert.range->may_reach(*settings.min_intensity);
    });
  }
  const bool is_change = update.unit && update.outcome != Outcome::duplicate && update.outcome != Outcome::stale;
  return (is_change && settings.places.empty() && !settings.min_intensity) || !update.alerts.empty() ||
         !update.drill_alerts.empty();
}

}  // namespace denbun::cli
