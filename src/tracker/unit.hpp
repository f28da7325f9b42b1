#pragma once

#include <compare>
#include <string>

#include <denbun/tracker.hpp>

// The manual's common appendices: which telegrams form a unit, and which of them counts.
namespace denbun::tracker {

/// Title, status and, for volcano telegrams, office. With an event id it names a unit.
std::string series_of(const Header& header);

/// By `Control/DateTime`; within a second a cancellation over all, then by serial, then a correction over its report.
std::weak_ordering compare_recency(const Header& a, const Header& b);

/// Of two equally recent telegrams, whether `a` is the one to keep. Any fixed choice makes arrival order irrelevant.
bool is_preferred(const Header& a, const Header& b);

UnitState state_of(const Telegram& newest, Time now);

}  // namespace denbun::tracker
