// Earthquake early warnings (緊急地震速報).
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <denbun/earthquake.hpp>
#include <denbun/intensity.hpp>

namespace denbun {

/// How an early warning came by its source. PLUM is JMA's method that predicts shaking from the
/// shaking measured nearby, and so needs no located source.
enum class SourceMethod {
  located,  ///< Estimated from the waves.
  /// 仮定震源要素: PLUM only; a placeholder under the first station, not a located source.
  assumed,
  level,         ///< レベル法: one station saw strong motion; the position is that station's.
  unrecognised,  ///< Marked in a way that denbun does not know, so not offered as measured.
};

/// How an epicentre or a depth was found.
enum class LocationMethod {
  unknown,                 ///< 0
  one_station,             ///< 1: also the level method and an assumed source.
  two_stations,            ///< 2
  three_or_four_stations,  ///< 3
  five_or_more_stations,   ///< 4
  hinet_up_to_four,        ///< 5: NIED's Hi-net, four stations or fewer.
  hinet_five_or_more,      ///< 6
  epos_offshore,           ///< 7: outside the network.
  epos_inland,             ///< 8: inside the network.
  settled,                 ///< 9, in `Accuracy::hypocenter` only: the source will not change again.
};

/// How a magnitude was found.
enum class MagnitudeMethod {
  unknown,           ///< 0
  hinet,             ///< 2
  p_phase,           ///< 3: P waves at every station.
  mixed_phase,       ///< 4
  full_phase,        ///< 5: the whole wave train at every station.
  epos,              ///< 6
  level_or_assumed,  ///< 8
};

/// The accuracy ranks of a source. Each `text` is JMA's digit.
struct Accuracy {
  Term<LocationMethod> epicenter;   ///< `Epicenter/@rank`
  Term<LocationMethod> hypocenter;  ///< `Epicenter/@rank2`
  Term<LocationMethod> depth;       ///< `Depth/@rank`
  Term<MagnitudeMethod> magnitude;  ///< `MagnitudeCalculation/@rank`
  /// 1 to 5, where 5 is five or more. Empty when unknown (0).
  std::optional<int> magnitude_stations;

  bool operator==(const Accuracy&) const = default;
};

/// Where an epicentre lies.
enum class LandOrSea {
  land,  ///< 内陸
  sea,   ///< 海域
};

/// The numbers of a source.
struct SourceValues {
  std::optional<Time> origin_time;  ///< Empty for the level method.
  Coordinate coordinate;            ///< The position.
  Depth depth;                      ///< From `coordinate`.
  Magnitude magnitude;              ///< The size.

  bool operator==(const SourceValues&) const = default;
};

/// The source of an early warning. Exactly one of `measured` and `placeholder` is present.
struct EewSource {
  SourceMethod method = SourceMethod::unrecognised;  ///< How it was found.
  std::optional<SourceValues> measured;              ///< Only when located.
  /// Present unless located. Never compute shaking or arrivals from these.
  std::optional<SourceValues> placeholder;
  std::optional<Time> detection_time;  ///< Code telegrams give it for the level method only.
  CodeName epicenter;  ///< Unless located, this names the area of the first station.
  std::optional<CodeName> short_epicenter;  ///< 短縮用震央地名
  std::optional<LandOrSea> land_or_sea;     ///< Only when located.
  std::optional<Accuracy> accuracy;         ///< The ranks.
  std::optional<std::string> condition;     ///< `Earthquake/Condition` as written.

  /// Whether the source will not change again. PLUM forecasts still may: this is not
  /// `Eew::is_final`.
  [[nodiscard]] bool is_settled() const {
    return accuracy && accuracy->hypocenter == LocationMethod::settled;
  }

  bool operator==(const EewSource&) const = default;
};

/// Whether an area is under the public warning.
enum class EewLevel {
  forecast,  ///< 予報
  warning,   ///< 警報
};

/// The state of the main shaking in an area.
enum class Arrival {
  not_arrived,  ///< Expected at `EewRegion::arrival_time`.
  arrived,      ///< Presumed to have arrived.
  plum,         ///< Predicted from shaking nearby; no arrival time exists.
};

/// The forecast for one area.
struct EewRegion {
  std::string code;                ///< From the `region` table.
  std::string name;                ///< Japanese.
  CodeName prefecture;             ///< From the `eew_prefecture` table.
  CodeName kind;                   ///< `Category/Kind` as written.
  std::optional<EewLevel> level;   ///< From the kind's first digit, or else from its name.
  std::optional<Arrival> arrival;  ///< From the kind's second digit.
  IntensityRange intensity;        ///< The strongest expected.
  /// Absent from VXSE44, code telegrams and deep earthquakes.
  std::optional<LongPeriodRange> long_period;
  std::optional<Time> arrival_time;  ///< When the shaking is expected. Never set for PLUM.
  /// When PLUM first predicted this intensity. Not an arrival.
  std::optional<Time> plum_prediction_time;
  /// The time given, when `arrival` is unknown or contradicts it.
  std::optional<Time> unexplained_time;
  std::optional<std::string> condition;  ///< `Condition` as written.

  /// Whether the area is under the warning.
  [[nodiscard]] bool is_warning() const { return level == EewLevel::warning; }

  /// Whether the forecast is PLUM's.
  [[nodiscard]] bool is_plum() const { return arrival == Arrival::plum; }

  bool operator==(const EewRegion&) const = default;
};

/// An area under the warning.
struct WarnedArea {
  std::string code;     ///< From the table of its list.
  std::string name;     ///< Japanese.
  bool is_new = false;  ///< Warned for the first time by this report.

  bool operator==(const WarnedArea&) const = default;
};

/// Which way a forecast moved.
enum class Trend {
  steady,   ///< 0
  raised,   ///< 1: by a whole step or more.
  lowered,  ///< 2: by a whole step or more.
};

/// Why a forecast moved.
enum class ChangeReason {
  none,                     ///< 0
  magnitude,                ///< 1: by 1.0 or more.
  epicenter,                ///< 2: by 10 km or more.
  magnitude_and_epicenter,  ///< 3
  depth,                    ///< 4: by 30 km or more.
  plum,                     ///< 9
};

/// How the strongest forecast differs from the report before. Each `text` is JMA's digit.
struct ForecastChange {
  Term<Trend> intensity;                     ///< Of the intensity.
  std::optional<Term<Trend>> long_period;    ///< Of the long-period class.
  std::optional<Term<ChangeReason>> reason;  ///< Code telegrams may leave it unset.

  bool operator==(const ForecastChange&) const = default;
};

/// A station of a real-time intensity telegram (VXSE47).
struct RealtimeStation {
  std::string code;  ///< Seven or eight characters; may hold letters.
  std::string name;  ///< In code telegrams, empty unless the station table is loaded.
  std::optional<CodeName> prefecture;        ///< XML only.
  std::optional<CodeName> region;            ///< XML only.
  std::optional<CodeName> municipality;      ///< XML only.
  std::optional<Term<Intensity>> intensity;  ///< At engineering bedrock.
  std::optional<Decimal> instrumental;       ///< 計測震度; may be negative.

  bool operator==(const RealtimeStation&) const = default;
};

/// 緊急地震速報: an earthquake early warning or forecast. Empty for a cancellation and for a
/// delivery test.
struct Eew {
  bool is_final = false;            ///< The last report on this earthquake.
  bool is_warning = false;          ///< Whether the public warning is in force anywhere.
  std::optional<EewSource> source;  ///< The earthquake.
  std::optional<IntensityRange> max_intensity;     ///< Nationwide; empty when none was computed.
  std::optional<LongPeriodRange> max_long_period;  ///< Nationwide.
  std::optional<ForecastChange> change;            ///< Empty in a first report.
  std::vector<EewRegion> regions;                  ///< In the telegram's order.
  std::vector<EewRegion> municipality_forecasts;   ///< The ECI list of a code telegram.
  std::vector<EewRegion> station_forecasts;        ///< The EII list of a code telegram.
  std::vector<WarnedArea> warned_districts;  ///< 地方予報区. VXSE44 has none of these three lists.
  std::vector<WarnedArea> warned_prefectures;  ///< 府県予報区
  std::vector<WarnedArea> warned_regions;      ///< 細分区域
  /// Code warnings only: why areas were added (PRC4).
  std::optional<Term<ChangeReason>> widened_because;
  std::vector<RealtimeStation> stations;  ///< VXSE47 only.

  /// Every region under the warning. One that only the headline or PBI names has an unknown
  /// intensity, which may reach any threshold.
  [[nodiscard]] DENBUN_API std::vector<EewRegion> warned() const;

  bool operator==(const Eew&) const = default;
};

/// @{
/// The enumerator's name.
DENBUN_API std::string_view to_string(SourceMethod method);
DENBUN_API std::string_view to_string(LocationMethod method);
DENBUN_API std::string_view to_string(MagnitudeMethod method);
DENBUN_API std::string_view to_string(LandOrSea where);
DENBUN_API std::string_view to_string(EewLevel level);
DENBUN_API std::string_view to_string(Arrival arrival);
DENBUN_API std::string_view to_string(Trend trend);
DENBUN_API std::string_view to_string(ChangeReason reason);
/// @}

}  // namespace denbun
