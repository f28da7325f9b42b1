// Says which telegrams form an information unit, and what state the unit is in (manual I.(iii)).
#pragma once

#include <string>

#include <denbun/tracker.hpp>

#include "series/name.hpp"

namespace denbun::tracker {

/// `may_be_lifted` is false when the telegram may have lost the warning that still stands.
UnitState state_of(const Telegram& newest, Time now, bool may_be_lifted);

}  // namespace denbun::tracker
