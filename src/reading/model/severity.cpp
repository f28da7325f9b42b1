// Ranks heights and levels.

#include "model/severity.hpp"

#include <algorithm>

namespace denbun {

double size_of(const std::optional<HighestWave>& wave) {
  if (!wave || !wave->height) return 0;
  const TsunamiHeight& height = *wave->height;
  constexpr double a_little = 0.001;
  const double metres = height.metres ? height.metres->value : 0;
  if (!height.metres && height.qualifier == HeightQualifier::huge) return 10;
  if (!height.metres && height.qualifier == HeightQualifier::high) return 3;
  if (height.metres && height.qualifier == HeightQualifier::more_than) return metres + a_little;
  if (height.metres && height.qualifier == HeightQualifier::less_than) return metres - a_little;
  return metres;
}

bool is_important(const std::optional<HighestWave>& wave) {
  return wave && wave->conditions.has(WaveCondition::important);
}

void keep_higher_wave(std::optional<HighestWave>& kept, const std::optional<HighestWave>& wave) {
  if (!kept || size_of(wave) > size_of(kept)) kept = wave;
}

int prominence_of_coast(std::optional<TsunamiLevel> level) {
  constexpr int above_all = static_cast<int>(TsunamiLevel::major_warning) + 1;
  return level ? static_cast<int>(*level) : above_all;
}

int rank_of_coast(std::optional<TsunamiLevel> level) {
  constexpr int between_forecast_and_advisory = 2 * static_cast<int>(TsunamiLevel::forecast) + 1;
  return level ? 2 * static_cast<int>(*level) : between_forecast_and_advisory;
}

bool is_warned(std::optional<TsunamiLevel> level) {
  return !level || *level >= TsunamiLevel::advisory;
}

int rank_of_advisory(std::optional<AdvisoryKeyword> keyword) {
  if (keyword == AdvisoryKeyword::megaquake_warning) return 3;
  if (keyword == AdvisoryKeyword::megaquake_caution) return 2;
  return keyword == AdvisoryKeyword::under_investigation ? 1 : 0;
}

std::optional<Fall> most_ash(const std::vector<Fall>& falls) {
  std::optional<Fall> most;
  for (const Fall fall : falls) {
    if (fall != Fall::small_stones) most = std::max(most, std::optional(fall));
  }
  return most;
}

bool has_stones(const std::vector<Fall>& falls) {
  return std::ranges::count(falls, Fall::small_stones) > 0;
}

std::vector<Fall> gravest_falls(const std::vector<Fall>& a, const std::vector<Fall>& b) {
  std::vector<Fall> falls;
  if (const std::optional<Fall> ash = std::max(most_ash(a), most_ash(b))) falls.push_back(*ash);
  if (has_stones(a) || has_stones(b)) falls.push_back(Fall::small_stones);
  return falls;
}

}  // namespace denbun
