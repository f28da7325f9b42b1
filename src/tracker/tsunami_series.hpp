#pragma once

#include <set>

#include "tracker/alerts.hpp"
#include "tracker/log.hpp"

namespace denbun::tracker {

/// A coast, with all that the three titles say of it.
struct Coast {
  TsunamiForecast forecast;
  Time since;
  std::optional<HighestWave> observed = {};
  std::optional<HighestWave> estimated = {};

  [[nodiscard]] bool is_warned() const { return forecast.level >= TsunamiLevel::advisory; }
};

/// In metres, to compare. `巨大` and `高い` rank as the highest plain figure of their level.
double size_of(const std::optional<HighestWave>& wave);

/// The telegrams of one tsunami.
class TsunamiSeries {
 public:
  std::set<std::string> event_ids;
  std::map<std::string, double> offshore_told;  ///< The stations and estimates that have raised an alert.
  Time last_time = Time::min();

  void record(const Filed& filed, const Tsunami& tsunami);
  void absorb(const TsunamiSeries& other);

  /// VTSE41 governs. A newer VTSE51 adds detail, and raises a coast whose VTSE41 was missed.
  [[nodiscard]] std::vector<Coast> coasts() const;

  [[nodiscard]] bool has_levels() const { return !warnings_.is_empty() || !information_.is_empty(); }

  /// Whether a VTSE41 has cancelled or lifted all of it.
  [[nodiscard]] bool has_ended() const;

  /// When slight changes of sea level end, once no coast is warned.
  [[nodiscard]] Time forecasts_end() const;

 private:
  struct Wave {
    std::string code;
    std::string name;
    HighestWave wave;
  };

  static void inherit(TsunamiForecast& coast, const TsunamiForecast& before);

  Log<TsunamiForecast> warnings_{true, inherit};
  Log<TsunamiForecast> information_{false, inherit};
  Log<Wave> observed_;
  Log<Wave> estimated_;
  Time levels_time_ = Time::min();
};

}  // namespace denbun::tracker
