// Decides which updates are worth a line, under --place, --min-intensity and --lang.

#include "cli/news.hpp"

#include "wording/message.hpp"

namespace denbun::cli {

bool keep_news(Update& update, const Settings& settings) {
  const bool is_filtered = !settings.places.empty() || settings.min_intensity;
  if (is_filtered || settings.spoken_language() != Language::japanese) {
    wording::retell(update, places::audiences_of(settings.places, settings.min_intensity),
                    wording::Speaker(settings.spoken_language(), settings.options.codes));
  }
  const bool is_change = update.unit && update.outcome != Outcome::duplicate && update.outcome != Outcome::stale;
  return (is_change && !is_filtered) || !update.alerts.empty() || !update.drill_alerts.empty();
}

}  // namespace denbun::cli
