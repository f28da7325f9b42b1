// Combines what several events say of one area.

#pragma once

#include <tuple>
#include <vector>

#include "tracker/facts.hpp"

namespace denbun::tracker {

/// An entry lists at most this many events, and only the gravest this many are merged.
constexpr std::size_t most_events = 64;

/// Orders the facts of one topic and slot: by level, then by size, then by time.
using Weight = std::tuple<int, double, Time>;

/// Compares the levels of two facts of one topic. Every fact that has a level ranks above 0.
int level_rank(const Fact& fact);

Weight weight_of(const Fact& fact);

/// The gravest, which is the first, with what the others add to it. There is at least one.
SharedFact merge(const std::vector<SharedFact>& parts);

}  // namespace denbun::tracker
