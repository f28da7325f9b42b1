// JMA's codes and words for tsunamis.
#pragma once

#include "model/vocabulary.hpp"

namespace denbun::vocabulary {

constexpr auto tsunami_levels =
    std::to_array<Word<TsunamiLevel>>({{"00", TsunamiLevel::none},
                                       {"50", TsunamiLevel::none},
                                       {"60", TsunamiLevel::none},
                                       {"71", TsunamiLevel::forecast},
                                       {"72", TsunamiLevel::forecast},
                                       {"73", TsunamiLevel::forecast},
                                       {"62", TsunamiLevel::advisory},
                                       {"51", TsunamiLevel::warning},
                                       {"52", TsunamiLevel::major_warning},
                                       {"53", TsunamiLevel::major_warning}});

constexpr bool is_tsunami_lifting(std::string_view code) {
  return code == "50" || code == "60" || code == "72" || code == "73";
}

/// Today's wording first, then what archives hold.
constexpr auto wave_conditions = std::to_array<Word<WaveCondition>>({
    {"ただちに津波来襲と予測", WaveCondition::imminent},
    {"津波到達中と推測", WaveCondition::arriving},
    {"第１波の到達を確認", WaveCondition::arrived},
    {"早いところでは既に津波到達と推定", WaveCondition::may_have_arrived},
    {"第１波識別不能", WaveCondition::unidentifiable},
    {"観測中", WaveCondition::observing},
    {"推定中", WaveCondition::estimating},
    {"微弱", WaveCondition::weak},
    {"重要", WaveCondition::important},
    {"欠測", WaveCondition::missing},
    {"直ちに津波来襲と予測", WaveCondition::imminent},
    {"既に津波到達と推測", WaveCondition::arriving},
    {"津波到達を確認", WaveCondition::arrived},
    {"不明", WaveCondition::unidentifiable},
    {"沿岸では津波はさらに高くなります。", WaveCondition::higher_on_coast},
    {"今後最大波到達", WaveCondition::highest_to_come},
});

constexpr auto initial_motions = std::to_array<Word<InitialMotion>>(
    {{"押し", InitialMotion::rise}, {"引き", InitialMotion::fall}});

}  // namespace denbun::vocabulary
