#pragma once

#include "model/types.hpp"
#include "tracker/early_warnings.hpp"
#include "tracker/megaquakes.hpp"
#include "tracker/observations.hpp"
#include "tracker/tsunamis.hpp"
#include "tracker/volcanoes.hpp"

namespace denbun::tracker {

/// What is in force, of every hazard. An alert is the difference that a telegram makes to it.
class Hazards {
 public:
  /// With `absorbs_unnamed`, the event that a damaged telegram left without an id is taken to be this one.
  Alerts add(const Filed& filed, bool absorbs_unnamed);

  Alerts advance(Time now);
  [[nodiscard]] std::vector<InForce> in_force(Time now) const;

  /// Whether a warning of that family still stands under the event id.
  [[nodiscard]] bool is_standing(Family family, const std::string& event_id) const;

  void forget_before(Time horizon);

 private:
  EarlyWarnings early_warnings_;
  Observations observations_;
  Tsunamis tsunamis_;
  Volcanoes volcanoes_;
  Megaquakes megaquakes_;
};

}  // namespace denbun::tracker
