// The highest level of a tsunami telegram.
#include <denbun/tsunami.hpp>

namespace denbun {

std::optional<TsunamiLevel> Tsunami::highest_level() const {
  std::optional<TsunamiLevel> highest;
  for (const TsunamiForecast& forecast : forecasts) highest = std::max(highest, forecast.level);
  return highest;
}

}  // namespace denbun
