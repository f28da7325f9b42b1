// Follows tsunamis: one story for each, named by any of its event ids.

#pragma once

#include "tracker/tsunami_series.hpp"

namespace denbun::tracker {

class Tsunamis {
 public:
  /// With `absorbs_unnamed`, the tsunami that has no id is taken to be this one.
  Rewrite add(const Filed& filed, const Tsunami& tsunami, bool absorbs_unnamed);
  void gather(Time now, Stories& out) const;
  [[nodiscard]] bool is_standing(const std::string& event_id) const;
  void forget_before(Time horizon);

 private:
  /// Removes the series that have any of these ids, and returns them as one. `before` gets their
  /// stories.
  TsunamiSeries take(const std::vector<std::string>& ids, Stories& before);
  /// Returns its story.
  Story store(TsunamiSeries series);
  [[nodiscard]] Story story_of(const TsunamiSeries& series, std::vector<Coast> coasts) const;
  void note_levels(const Filed& filed, bool has_levels, Rewrite& rewrite);

  /// JMA lists every coast in force in each telegram, so one that is a week newer shows that a
  /// lifting was missed.
  [[nodiscard]] Time superseded_before() const;

  Retained<TsunamiSeries> series_;  // By its least id.
  Retained<std::string> series_of_id_;
  Retained<bool> standing_;  // Those with a warned coast, at the time of their last telegram.
  Retained<bool> fading_;    // Those with only forecasts, at the time that these end.
  std::optional<Time> newest_levels_;
  Time horizon_ = Time::min();
};

}  // namespace denbun::tracker
