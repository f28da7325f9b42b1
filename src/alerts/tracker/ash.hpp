// Follows ash: the warnings of VFVO70, and the forecasts that come after an eruption.

#pragma once

#include "tracker/facts.hpp"
#include "tracker/log.hpp"

namespace denbun::tracker {

/// The figure in JMA's words for a depth of ash, such as ３０ｃｍ以上. 0 if they have none.
double millimetres_in(std::string_view depth);

class AshWarnings {
 public:
  Rewrite add(const Filed& filed, const AshWarning& warning);
  void gather(Stories& out) const { out.push_back(story()); }

 private:
  [[nodiscard]] Story story() const;

  Log<AshWarningArea> areas_{History::kept};
  std::map<std::string, std::string> offices_;                     // Who last spoke of each area.
  std::map<std::string, std::chrono::sys_seconds> cancellations_;  // By office.
  std::map<std::string, Stamp> liftings_;  // The newest of each whole prefecture.
};

/// VFVO54 and VFVO55. The scheduled VFVO53 only supposes an eruption, and is not followed.
class AshForecasts {
 public:
  Rewrite add(const Filed& filed, const VolcanoReport& report);
  void gather(Time now, Stories& out) const;
  void forget_before(Time horizon) { forecasts_.forget_before(horizon); }

 private:
  struct TownFall {
    std::string code;
    std::string name;
    std::vector<Fall> falls;
    std::string depth = {};
  };

  struct Forecast {
    Log<TownFall> towns{History::dropped};
    CodeName volcano;
    Time eruption = Time::min();
    Time until = Time::min();

    [[nodiscard]] Story story(const std::string& key) const;
  };

  static Log<TownFall>::State falls_in(const Filed& filed, const VolcanoReport& report);

  Retained<Forecast> forecasts_;  // By title and volcano, at the time that it runs out.
};

}  // namespace denbun::tracker
