// Merges the three titles of one tsunami into one state for each coast.

#pragma once

#include <set>

#include "tracker/facts.hpp"
#include "tracker/log.hpp"

namespace denbun::tracker {

/// A coast, with all that the three titles say of it.
struct Coast {
  TsunamiForecast forecast;
  Time since;
  std::optional<HighestWave> observed = {};
  std::optional<HighestWave> estimated = {};
  std::optional<HighestWave> notable = {};  ///< Observed, and marked 重要 or off the gauge's scale.
  CodeName observed_gauge = {};
  CodeName notable_gauge = {};
};

/// The telegrams of one tsunami.
class TsunamiSeries {
 public:
  std::set<std::string> event_ids;
  Time last_time = Time::min();

  void record(const Filed& filed, const Tsunami& tsunami);
  void absorb(const TsunamiSeries& other);

  /// VTSE41 governs. A newer VTSE51 adds detail, and raises a coast whose VTSE41 was missed.
  [[nodiscard]] std::vector<Coast> coasts() const;

  /// Null unless gauges offshore have seen waves of warning level.
  [[nodiscard]] SharedFact offshore_fact() const;

  [[nodiscard]] bool has_levels() const {
    return !warnings_.is_empty() || !information_.is_empty();
  }

  /// Whether a VTSE41 has cancelled or lifted all of it.
  [[nodiscard]] bool has_ended() const;

  /// When slight changes of sea level end, once no coast is warned.
  [[nodiscard]] Time forecasts_end() const;

 private:
  struct Wave {
    std::string code;
    std::string name;
    HighestWave wave;
    CodeName gauge = {};
  };

  static Said<Wave> said_of(const CodeName& coast, const HighestWave& wave, const Filed& filed);
  static void inherit(TsunamiForecast& coast, const TsunamiForecast& before);

  void record_levels(const Filed& filed, const Tsunami& tsunami);
  void record_observations(const Filed& filed, const Tsunami& tsunami);
  void record_offshore(const Filed& filed, const Tsunami& tsunami);
  void note_offshore_waves(const Tsunami& tsunami, bool is_stale);
  void note_threatened_coasts(const Tsunami& tsunami);
  [[nodiscard]] std::vector<Coast> levels() const;

  Log<TsunamiForecast> warnings_{History::kept, inherit};
  Log<TsunamiForecast> information_{History::dropped, inherit};
  Log<Wave> observed_;
  Log<Wave> notable_;
  Log<Wave> estimated_;
  std::map<std::string, OffshoreWave> offshore_waves_;  // By station or coast.
  std::vector<CodeName> offshore_coasts_;               // Whom they threaten.
  Time levels_time_ = Time::min();
};

}  // namespace denbun::tracker
