// All that the tracker holds for one status: real, drill or test.
#pragma once

#include <set>

#include "tracker/hazards.hpp"

#include <denbun/tracker.hpp>

namespace denbun::tracker {

/// The units and hazards of one status. Drills and tests have worlds of their own, so they cannot
/// touch the real one.
class World {
 public:
  struct Held {
    std::set<std::string> event_ids;
    std::shared_ptr<const Telegram> newest;
    Stamp stamp;
    Time time = Time::min();
  };

  /// Its `change` is set, and its alerts are still to be worked out from that.
  Update add(Telegram telegram, Time now);
  std::shared_ptr<Change> tick(Time now, bool may_revive);
  void forget(Time now, std::chrono::hours retention);

  [[nodiscard]] const Retained<Held>& units() const { return units_; }
  [[nodiscard]] Unit to_unit(const Held& held, Time now) const;
  [[nodiscard]] const Hazards& hazards() const { return hazards_; }
  [[nodiscard]] Situation situation(Time now) const { return {hazards_.in_force(now), newest_}; }

 private:
  /// The latest event of a family, which is what a telegram that has lost its id is most likely
  /// about.
  struct Latest {
    std::vector<std::string> event_ids;
    std::optional<Time> time;
    std::optional<Time> unnamed_time;  // Of a damaged telegram that found none.
  };

  std::vector<std::string> event_ids_for(const Telegram& telegram, bool& absorbs_unnamed);
  Held take_units(const std::string& series, const Filed& filed, bool absorbs_unnamed);
  void store(const std::string& series, const Held& held);

  Time horizon_ = Time::min();
  std::optional<Time> newest_;
  std::map<Family, Latest> latest_;
  Filing filing_;
  Retained<Held> units_;
  Retained<std::string> unit_of_id_;  // Series and event id, to the key in `units_`.
  Hazards hazards_;
};

}  // namespace denbun::tracker
