// The real world, and those of drills and of tests. `Tracker` adds the words to what they give.

#pragma once

#include <array>

#include "tracker/world.hpp"

namespace denbun::tracker {

class WorldsByStatus {
 public:
  explicit WorldsByStatus(std::chrono::hours retention);

  /// As `Tracker` has them, but the updates' alerts are still to be worked out from their `change`.
  Update add(Telegram telegram, Time now);
  Update tick(Time now);

  [[nodiscard]] const World& of(Status status) const {
    return worlds_.at(static_cast<std::size_t>(status));
  }
  [[nodiscard]] const std::array<World, 3>& all() const { return worlds_; }

 private:
  std::chrono::hours retention_;
  std::array<World, 3> worlds_;
};

}  // namespace denbun::tracker
