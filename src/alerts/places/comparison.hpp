// What the comparisons of all hazards share. Each hazard has a file that compares its topics.

#pragma once

#include "places/difference.hpp"

namespace denbun::places {

class Comparison {
 public:
  Comparison(const tracker::Change& whole, const tracker::Step& part, const Audience& listener)
      : change(whole), step(part), audience(listener) {}

  const tracker::Change& change;
  const tracker::Step& step;
  const Audience& audience;
  std::vector<News> news;

  /// Across all events.
  [[nodiscard]] std::vector<Turn> turns(Topic topic) const {
    return turns_between(step.before, step.after, topic, audience);
  }
  /// Of the telegram's own event.
  [[nodiscard]] std::vector<Turn> own_turns(Topic topic) const {
    return turns_between(step.own_before, step.own_after, topic, audience);
  }

  /// `cleared` if nothing of the hazard is left at the end of the whole change, and else `eased`.
  [[nodiscard]] AlertTrend easing(Hazard hazard) const;

  /// Whether the end of a fact needs no telling: it was told when it ran out, or something as grave
  /// has taken its place.
  [[nodiscard]] bool is_moot(const Fact& gone) const;

  /// `cancelled` for a cancellation, and else `otherwise`.
  [[nodiscard]] AlertKind ending(AlertKind otherwise) const {
    return step.is_cancellation ? AlertKind::cancelled : otherwise;
  }

  /// Adds an alert of its own.
  void tell(Alert alert, const Turn& turn);
  /// Adds an area to the alert that says the same of other areas, or else to a new one.
  void tell_of(CodeName area, Alert alert, const Turn& turn);
};

Alert make_alert(Hazard hazard, AlertKind kind, AlertTrend trend);

void compare_early_warnings(Comparison& comparison);
void compare_observed_shaking(Comparison& comparison);
void compare_tsunamis(Comparison& comparison);
void compare_volcanoes(Comparison& comparison);
void compare_ash(Comparison& comparison);

}  // namespace denbun::places
