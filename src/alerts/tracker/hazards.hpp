// Hands each telegram to the hazard that it is about, and keeps the board of what stands across all
// of them.

#pragma once

#include "model/types.hpp"
#include "tracker/ash.hpp"
#include "tracker/board.hpp"
#include "tracker/early_warnings.hpp"
#include "tracker/megaquakes.hpp"
#include "tracker/observations.hpp"
#include "tracker/tsunamis.hpp"
#include "tracker/unknown_titles.hpp"
#include "tracker/volcanoes.hpp"

namespace denbun::tracker {

class Hazards {
 public:
  /// Moves the clock, which ends what has run out. With `may_revive`, a clock that has come back
  /// from far ahead brings back what it ended too soon.
  Step tick(Time now, bool may_revive);

  /// After a tick to `filed.now`. With `absorbs_unnamed`, the event that a damaged telegram left
  /// without an id is taken to be this one.
  Step add(const Filed& filed, bool absorbs_unnamed);

  /// At the time of the last tick.
  Snapshot standing() { return board_.snapshot(); }

  /// The same at any time, as the entries of a situation.
  [[nodiscard]] std::vector<InForce> in_force(Time now) const;

  /// Visits each earthquake and eruption that has a telegram after `since`.
  void visit_recent(Time since, const std::function<void(const Snapshot&)>& visit) const;

  /// Whether a warning of that family still stands under the event id.
  [[nodiscard]] bool is_standing(Family family, const std::string& event_id) const;

  void forget_before(Time horizon);

 private:
  Rewrite record(const Filed& filed, bool absorbs_unnamed);
  Rewrite record_volcanic(const Filed& filed);
  [[nodiscard]] Stories stories_at(Time now) const;
  void revive(Time now);
  [[nodiscard]] Observations::WarnedTowns warned_towns() const;

  EarlyWarnings early_warnings_;
  Observations observations_;
  Tsunamis tsunamis_;
  Volcanoes volcanoes_;
  AshWarnings ash_warnings_;
  AshForecasts ash_forecasts_;
  Megaquakes megaquakes_;
  UnknownTitles unknown_titles_;
  // Each telegram merges all its areas anew. Even in March 2011, few earthquakes were under way in
  // one region at once.
  static constexpr std::size_t most_merged = 6;
  Board board_{most_merged};
  Time latest_tick_ = Time::min();
};

}  // namespace denbun::tracker
