// Compares a telegram's headline with its body. A headline repeats the gravest of what the body
// says, so it can stand in for parts that are lost (manual I.(ii) 11-2). Where the two disagree,
// the higher level is used.

#pragma once

#include <string>
#include <vector>

#include <denbun/telegram.hpp>

namespace denbun {

/// Whether a headline's kind is the public early warning: code 31, or its name (manual I.(ii)
/// 11-2(2)-1).
bool is_eew_warning(const HeadlineKind& kind);

/// Fills the three lists of warned areas.
void add_warned_areas(const Header& header, Eew& eew);

/// Gives the body each area that it lacks, and each level at which the headline is graver. A
/// telegram that is not whole gets a body if it has none. Returns the names of the areas for which
/// it did so.
std::vector<std::string> raise_to_headline(Telegram& telegram);

/// The names that `raise_to_headline` would return, with nothing changed.
inline std::vector<std::string> areas_below_headline(Telegram copy) {
  return raise_to_headline(copy);
}

}  // namespace denbun
