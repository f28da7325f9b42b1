#pragma once

#include <denbun/telegram.hpp>

// A headline repeats the gravest of what the body says, so it can stand in for parts that are lost.
namespace denbun {

/// Fills the three lists of warned areas.
void add_warned_areas(const Header& header, Eew& eew);

/// Adds to the body, which is made if need be, each area that the headline has and the body lacks.
void complete_from_headline(Telegram& telegram);

}  // namespace denbun
