#pragma once

#include "tracker/alerts.hpp"
#include "tracker/log.hpp"

namespace denbun::tracker {

/// What has happened and is not in force: observed shaking and eruptions. Each is announced once.
class Observations {
 public:
  void add_shaking(const Filed& filed, Alerts& out);
  void add_eruption(const Filed& filed, const VolcanoReport& report, Alerts& out);

  /// Gives the earthquake that has no id this one.
  void name(const std::string& event_id) { events_.rename("", event_id); }
  void forget_before(Time horizon) { events_.forget_before(horizon); }

 private:
  /// What has been announced.
  struct Event {
    std::map<std::string, EewRegion> areas;
    std::optional<Intensity> strongest;
    std::map<TelegramType, Stamp> newest;
    Stamp cancellation;

    /// False if the telegram is a cancellation, is void, or is older than another of its title.
    bool admit(const Filed& filed, Hazard hazard, Alerts& out);
  };

  Retained<Event> events_;
};

}  // namespace denbun::tracker
