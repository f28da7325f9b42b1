#pragma once

#include "tracker/alerts.hpp"
#include "tracker/log.hpp"

namespace denbun::tracker {

/// How long shaking stays in force after the last report. S waves cross the largest warned area in less.
constexpr std::chrono::minutes shaking_lasts{3};

/// Early warnings, by earthquake, merged over titles and forms.
class EarlyWarnings {
 public:
  void add(const Filed& filed, const Eew& eew, Alerts& out);
  void gather(Time now, std::vector<InForce>& out) const;

  /// Gives the earthquake that has no id this one.
  void name(const std::string& event_id) { earthquakes_.rename("", event_id); }
  void forget_before(Time horizon) { earthquakes_.forget_before(horizon); }

 private:
  using Regions = std::map<std::string, EewRegion>;

  struct Earthquake {
    std::map<TelegramType, Log<EewRegion>> titles;
    std::map<std::string, Said<CodeName>> warned;  // JMA never takes a region off a warning.
    Time first_report = Time::max();
    Time last_report = Time::min();
    Stamp newest;
    Stamp cancellation;
    IntensityRange strongest;  // That has been announced.
    Stamp estimated;

    [[nodiscard]] bool is_void(const Stamp& stamp) const { return stamp.second() <= cancellation.second(); }
    [[nodiscard]] Regions merged() const;
    void record(const Filed& filed, const Eew& eew);
    void raise_strongest(const Filed& filed, const Eew& eew, Alerts& out);
  };

  Retained<Earthquake> earthquakes_;
};

}  // namespace denbun::tracker
