// Reduces a coast's waves to what a message states of them. Whatever differs there is news.

#pragma once

#include "places/view.hpp"

namespace denbun::places {

/// Compares by how soon the first wave is there.
struct StatedArrival {
  enum class State { arrived, arriving, imminent, expected };

  State state = State::expected;
  Time time = Time::max();  ///< Only while it is expected, and if JMA gives one.

  bool operator==(const StatedArrival&) const = default;
  bool operator<(const StatedArrival& other) const {
    return std::tie(state, time) < std::tie(other.state, other.time);
  }
};

StatedArrival stated_arrival(const std::optional<FirstWave>& wave);

/// The size, and whether it is a figure. "High" and 3 m are of one size, and yet differ.
std::pair<double, bool> stated_height(const std::optional<HighestWave>& wave);

/// Among the audience's coasts, in a fact about waves offshore. Null if none has a height.
const tracker::OffshoreWave* highest_estimate(const Fact& offshore, const Audience& audience);

}  // namespace denbun::places
