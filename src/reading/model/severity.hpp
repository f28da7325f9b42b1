// Compares what JMA's codes and words leave unordered: wave heights, open ranges, and levels that
// are not known.

#pragma once

#include <optional>
#include <vector>

#include <denbun/situation.hpp>

namespace denbun {

/// A wave's height in metres. 巨大 and 高い rank as the highest plain figure of their level, and no
/// height as 0.
double size_of(const std::optional<HighestWave>& wave);

/// Whether JMA marks it 重要 (manual II.(i) A.(a) 1-1-2-4).
bool is_important(const std::optional<HighestWave>& wave);

/// Replaces `kept` if `wave` is higher.
void keep_higher_wave(std::optional<HighestWave>& kept, const std::optional<HighestWave>& wave);

/// For putting coasts in order for a reader. A level that is not known may be the gravest, so it
/// comes above all.
int prominence_of_coast(std::optional<TsunamiLevel> level);

/// For deciding whether a coast was raised or lowered. Here a level that is not known ranks just
/// below an advisory, so that no known warning is ever told as a lowering.
int rank_of_coast(std::optional<TsunamiLevel> level);

/// Whether it is an advisory or more, or is not known.
bool is_warned(std::optional<TsunamiLevel> level);

/// 巨大地震警戒 is the gravest, and then 巨大地震注意 and 調査中. Any other is 0.
int rank_of_advisory(std::optional<AdvisoryKeyword> keyword);

/// The most ash among them; empty if there are only stones.
std::optional<Fall> most_ash(const std::vector<Fall>& falls);

bool has_stones(const std::vector<Fall>& falls);

/// The most ash of both lists, and then small stones if either has them.
std::vector<Fall> gravest_falls(const std::vector<Fall>& a, const std::vector<Fall>& b);

template <class Scale>
bool is_same_range(const Range<Scale>& a, const Range<Scale>& b) {
  return a.from.text == b.from.text && a.to.text == b.to.text;
}

/// Whether `now` names a higher value than `before`, or has become open: "4" to "4 or more".
template <class Scale>
bool has_risen(const Range<Scale>& now, const Range<Scale>& before) {
  const bool has_opened = now.is_open() && now.highest_stated() && !before.is_open();
  return now.highest_stated() > before.highest_stated() || has_opened;
}

/// A range that nothing rises above unless it rises above both. Its lower bound is the highest that
/// either names.
template <class Scale>
Range<Scale> ceiling_of(const Range<Scale>& a, const Range<Scale>& b) {
  const Range<Scale>& higher = a.highest_stated() > b.highest_stated() ? a : b;
  const Term<Scale>& top = higher.to.value > higher.from.value ? higher.to : higher.from;
  const bool is_open = a.is_open() || b.is_open();
  return {top, is_open ? Term<Scale>{std::nullopt, "over"} : top};
}

}  // namespace denbun
