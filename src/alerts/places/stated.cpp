// Leaves out of a wave all that no message says.

#include "places/stated.hpp"

#include "model/severity.hpp"

namespace denbun::places {

StatedArrival stated_arrival(const std::optional<FirstWave>& wave) {
  using enum StatedArrival::State;
  if (!wave) return {};
  if (wave->conditions.has(WaveCondition::arrived)) return {arrived};
  if (wave->conditions.has(WaveCondition::arriving)) return {arriving};
  if (wave->conditions.has(WaveCondition::imminent)) return {imminent};
  return {expected, wave->arrival_time.value_or(Time::max())};
}

std::pair<double, bool> stated_height(const std::optional<HighestWave>& wave) {
  const double size = size_of(wave);
  return {size, size > 0 && wave->height->metres};
}

const tracker::OffshoreWave* highest_estimate(const Fact& offshore, const Audience& audience) {
  const tracker::OffshoreWave* highest = nullptr;
  for (const auto& [key, seen] : offshore.offshore_waves) {
    if (!seen.is_estimate || !audience.hears_coast(seen.area)) continue;
    const double to_beat = highest == nullptr ? 0 : size_of(highest->wave);
    if (size_of(seen.wave) > to_beat) highest = &seen;
  }
  return highest;
}

}  // namespace denbun::places
