// Tsunami warnings, forecasts and observations.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <denbun/earthquake.hpp>

namespace denbun {

/// What is in force on a coast. Compares by severity, which JMA's codes do not.
enum class TsunamiLevel {
  none,           ///< 00, and the liftings 50 and 60
  forecast,       ///< 津波予報: slight changes of sea level; 71, and the liftings 72 and 73
  advisory,       ///< 津波注意報: 62
  warning,        ///< 津波警報: 51
  major_warning,  ///< 大津波警報: 52 and 53
};

/// How a coast's level compares with `LastKind`.
enum class TsunamiChange {
  unchanged,  ///< The same level.
  raised,     ///< More severe, or newly issued.
  lowered,    ///< Less severe, without being a lifting.
  lifted,     ///< An advisory or a warning has ended.
};

/// How to read the number of a height, or what stands in its place.
enum class HeightQualifier {
  exact,      ///< The number as it is.
  more_than,  ///< 超 or 以上
  less_than,  ///< 未満
  huge,       ///< 巨大: no number; a major warning.
  high,       ///< 高い: no number; a warning.
  unstated,   ///< No number, and no word that denbun knows.
};

/// The height of a wave.
struct TsunamiHeight {
  std::optional<Decimal> metres;  ///< Often absent after the greatest earthquakes.
  HeightQualifier qualifier = HeightQualifier::unstated;  ///< Read it with `metres`.
  bool is_rising = false;                                 ///< 上昇中
  std::string label;                                      ///< What the height is of: `@type`.
  std::string description;                                ///< JMA's wording; may be empty.

  bool operator==(const TsunamiHeight&) const = default;
};

/// A word of a wave's `Condition`.
enum class WaveCondition {
  imminent,          ///< ただちに津波来襲と予測
  arriving,          ///< 津波到達中と推測
  arrived,           ///< 第１波の到達を確認
  may_have_arrived,  ///< 早いところでは既に津波到達と推定
  unidentifiable,    ///< 第１波識別不能
  observing,         ///< 観測中: the height is withheld, since worse is expected.
  estimating,        ///< 推定中: likewise.
  weak,              ///< 微弱
  important,         ///< 重要
  missing,           ///< 欠測: no data; not "no wave".
  higher_on_coast,   ///< Retired: the wave will be higher on the coast.
  highest_to_come,   ///< Retired: 今後最大波到達
};

/// The words of a `Condition`.
struct WaveConditions {
  std::vector<Term<WaveCondition>> words;  ///< In the telegram's order.

  /// Whether `condition` is among them.
  [[nodiscard]] bool has(WaveCondition condition) const {
    return std::find(words.begin(), words.end(), condition) != words.end();
  }

  bool operator==(const WaveConditions&) const = default;
};

/// Which way the sea first moved.
enum class InitialMotion {
  rise,  ///< 押し
  fall,  ///< 引き
};

/// The first wave: expected, estimated or observed, by where it stands.
struct FirstWave {
  std::optional<Time> arrival_time;            ///< May be absent in any state.
  std::optional<Time> earliest_arrival;        ///< Retired estimates give a span instead.
  std::optional<Time> latest_arrival;          ///< The end of that span.
  WaveConditions conditions;                   ///< The arrival state.
  std::optional<Term<InitialMotion>> initial;  ///< Observations only.
  std::optional<TsunamiHeight> height;         ///< Retired observations only.
  std::optional<Term<Revision>> revision;      ///< Against the report before.

  bool operator==(const FirstWave&) const = default;
};

/// The highest wave: expected, estimated, or observed so far.
struct HighestWave {
  std::optional<Time> time;                ///< When it was observed, or is estimated.
  std::optional<TsunamiHeight> height;     ///< Absent while observing, estimating, weak or missing.
  WaveConditions conditions;               ///< Why, and whether it is important.
  std::optional<Term<Revision>> revision;  ///< Against the report before.

  bool operator==(const HighestWave&) const = default;
};

/// An offshore instrument.
enum class TsunamiSensor {
  satellite_buoy,  ///< ＧＰＳ波浪計, later ＧＮＳＳ波浪計
  pressure_gauge,  ///< 水圧計: on the sea floor.
};

/// A tide gauge or an offshore sensor.
struct TsunamiStation {
  std::string code;                         ///< Five digits.
  std::string name;                         ///< Japanese.
  std::optional<std::string> sensor;        ///< The instrument, offshore.
  std::optional<Time> high_tide;            ///< In forecasts.
  FirstWave first_wave;                     ///< Expected or observed.
  std::optional<HighestWave> highest_wave;  ///< In observations.
  /// Offshore: still "observing", yet "updated": a warning-level wave was seen.
  bool signals_warning_level = false;

  /// What `sensor` names; empty if there is none, or if denbun does not know the word.
  [[nodiscard]] DENBUN_API std::optional<TsunamiSensor> sensor_type() const;

  bool operator==(const TsunamiStation&) const = default;
};

/// The warning and forecast for one coast.
struct TsunamiForecast {
  std::string code;                       ///< From the `tsunami_area` table.
  std::string name;                       ///< Japanese.
  CodeName kind;                          ///< As written.
  std::optional<CodeName> previous_kind;  ///< `LastKind` as written.
  /// From the code, or else the name. Empty if both are unknown.
  std::optional<TsunamiLevel> level;
  std::optional<TsunamiLevel> previous_level;  ///< From `previous_kind`.
  std::optional<TsunamiChange> change;         ///< Empty unless the kinds tell.
  std::optional<FirstWave> first_wave;         ///< Absent below an advisory.
  std::optional<HighestWave> highest_wave;     ///< Absent after a lifting.
  std::vector<TsunamiStation> stations;        ///< High tides and arrivals (VTSE51).

  bool operator==(const TsunamiForecast&) const = default;
};

/// The gauges of one coast, or those offshore.
struct TsunamiObservation {
  std::optional<CodeName> coast;         ///< Empty offshore.
  std::vector<TsunamiStation> stations;  ///< What they measured.

  bool operator==(const TsunamiObservation&) const = default;
};

/// What offshore observations imply for a coast.
struct TsunamiEstimate {
  std::string code;                         ///< From the `tsunami_coast` table.
  std::string name;                         ///< Japanese.
  std::optional<FirstWave> first_wave;      ///< When.
  std::optional<HighestWave> highest_wave;  ///< How high.

  bool operator==(const TsunamiEstimate&) const = default;
};

/// Tsunami warnings and information: VTSE41, 51 and 52. Expiry is `Header::valid_until`.
struct Tsunami {
  std::vector<TsunamiForecast> forecasts;  ///< Every coast with something in force or just lifted.
  std::vector<TsunamiObservation> observations;  ///< VTSE51 and 52.
  std::vector<TsunamiEstimate> estimates;        ///< VTSE52.
  std::vector<Earthquake> earthquakes;           ///< The causes.

  /// The most severe known level among `forecasts`; empty if there is none.
  [[nodiscard]] DENBUN_API std::optional<TsunamiLevel> highest_level() const;

  bool operator==(const Tsunami&) const = default;
};

/// @{
/// The enumerator's name.
DENBUN_API std::string_view to_string(TsunamiLevel level);
DENBUN_API std::string_view to_string(TsunamiChange change);
DENBUN_API std::string_view to_string(HeightQualifier qualifier);
DENBUN_API std::string_view to_string(WaveCondition condition);
DENBUN_API std::string_view to_string(InitialMotion motion);
DENBUN_API std::string_view to_string(TsunamiSensor sensor);
/// @}

}  // namespace denbun
