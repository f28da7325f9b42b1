// One place's view of what the tracker knows, and the pairing of two views.

#pragma once

#include <span>
#include <vector>

#include "places/audience.hpp"
#include "tracker/facts.hpp"

namespace denbun::places {

using tracker::Fact;
using tracker::Snapshot;
using tracker::Topic;

/// The facts that concern an audience, in the order of their keys.
using View = std::vector<const Fact*>;

View view_of(const Snapshot& snapshot, const Audience& audience);
View view_of(const Snapshot& snapshot, Topic topic, const Audience& audience);

/// What one slot held in two views. At least one of the two is not null.
struct Turn {
  const Fact* before = nullptr;
  const Fact* after = nullptr;
  const tracker::TownShaking* town_before = nullptr;  ///< For an intensity that is a town's own.
  const tracker::TownShaking* town_after = nullptr;

  [[nodiscard]] const Fact& fact() const { return after != nullptr ? *after : *before; }
};

/// The slots of a topic whose facts differ, in the order of their keys.
std::vector<Turn> turns_between(const Snapshot& before, const Snapshot& after, Topic topic,
                                const Audience& audience);

/// The same for one earthquake's observed intensities. An audience that is not wide has one figure:
/// the highest of its own towns' or, if they have none, of their regions'.
std::vector<Turn> intensity_turns(const Snapshot& before, const Snapshot& after,
                                  const Audience& audience);

/// The town's own figure, or else the fact's. Nothing for no fact.
IntensityRange intensity_of(const Fact* fact, const tracker::TownShaking* town = nullptr);

/// What one earthquake or eruption gives for `Tracker::recent`.
std::vector<InForce> observed_in(const Snapshot& event, const Audience& audience);

}  // namespace denbun::places
