#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include <denbun/tracker.hpp>

#include "tracker/retained.hpp"

namespace denbun::tracker {

/// Remembers what has been raised for each earthquake, tsunami and volcano, across titles and forms.
class Alerts {
 public:
  /// What is new in a telegram that has just become the newest of its unit.
  /// `reopens` says that the unit stood cancelled, so what was raised before the cancellation counts as new again.
  std::vector<Alert> raise(const Telegram& telegram, const std::vector<std::string>& event_ids, bool reopens);

  void forget_before(Time horizon);

 private:
  struct Shaken {
    std::set<std::string> warned;
    std::optional<Intensity> strongest;
    Time estimated_at = Time::min();
    Time cancelled_at = Time::min();
  };
  struct Coast {
    std::string name;
    TsunamiLevel level = TsunamiLevel::none;
  };
  using Coasts = std::map<std::string, Coast>;

  void raise_shaking(const std::string& key, const Telegram& telegram, bool reopens, std::vector<Alert>& out);
  void raise_tsunami(const std::vector<std::string>& keys, const Header& header, const Tsunami& tsunami,
                     std::vector<Alert>& out);
  void raise_volcanoes(const std::string& world, const Header& header, const VolcanoReport& report,
                       std::vector<Alert>& out);
  void raise_ash(const std::string& world, const Header& header, const AshWarning& warning, std::vector<Alert>& out);

  Retained<Shaken> earthquakes_;
  Retained<Coasts> tsunamis_;
  Retained<std::optional<VolcanoAlert>> volcanoes_;
  Retained<std::optional<AshLevel>> ash_areas_;
  Retained<bool> eruptions_;
};

}  // namespace denbun::tracker
