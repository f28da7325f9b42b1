// Follows early warnings: one story for each earthquake, merged over its titles and forms.

#pragma once

#include "tracker/facts.hpp"
#include "tracker/log.hpp"

namespace denbun::tracker {

/// How long shaking stays in force after the last report. S waves cross the largest warned area in
/// less.
constexpr std::chrono::minutes shaking_lasts{3};

class EarlyWarnings {
 public:
  /// With `absorbs_unnamed`, the earthquake that has no id is taken to be this one.
  Rewrite add(const Filed& filed, const Eew& eew, bool absorbs_unnamed);
  void gather(Time now, Stories& out) const;
  void forget_before(Time horizon) { earthquakes_.forget_before(horizon); }

 private:
  using Regions = std::map<std::string, EewRegion>;

  /// The most that has been forecast for a region, so that a forecast which dips and returns is not
  /// told twice.
  struct Told {
    CodeName region;
    IntensityRange intensity;
    LongPeriodRange long_period;
  };

  struct Earthquake {
    std::map<TelegramType, Log<EewRegion>> titles;
    std::map<std::string, Said<CodeName>> warned;  // JMA never takes a region off a warning.
    Time first_report = Time::max();
    Time last_report = Time::min();
    Stamp newest;
    Stamp cancellation;
    std::shared_ptr<const Quake> quake;
    std::map<std::string, Told> told;
    std::optional<IntensityRange> strongest;  // Nationwide, so far.
    Stamp estimated;                          // The last report that gave a strongest forecast.

    [[nodiscard]] bool is_void(const Stamp& stamp) const {
      return stamp.second() <= cancellation.second();
    }
    [[nodiscard]] Regions merged() const;
    [[nodiscard]] Story story(const std::string& id, Regions regions,
                              const std::vector<CodeName>& order = {}) const;
    void record(const Filed& filed, const Eew& eew);
    void note_as_told(const Filed& filed, const Eew& eew, const Regions& regions);
    void forget_what_was_told();
  };

  Retained<Earthquake> earthquakes_;
};

}  // namespace denbun::tracker
