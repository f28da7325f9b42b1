#pragma once

#include "tracker/alerts.hpp"
#include "tracker/filing.hpp"

namespace denbun::tracker {

/// Megaquake advisories. Each has an event id of its own, so they are followed by their zone and keyword.
class Megaquakes {
 public:
  void add(const Filed& filed, const Advisory& advisory, Alerts& out);

  /// Announces the end of those that have run out.
  void advance(Time now, Alerts& out);

  void gather(Time now, std::vector<InForce>& out) const;

 private:
  using Kind = std::pair<AdvisoryZone, AdvisoryKeyword>;

  struct Notice {
    Stamp stamp;
    Time time;
    std::optional<AdvisoryKeyword> keyword;  // Empty for a cancellation.
  };

  [[nodiscard]] std::map<Kind, InForce> standing(Time now) const;

  std::map<std::pair<AdvisoryZone, std::string>, Notice> notices_;  // The newest of each event id.
  std::map<Kind, Time> announced_;                                  // Until when.
};

}  // namespace denbun::tracker
