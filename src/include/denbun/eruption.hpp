// What was seen of an eruption.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <denbun/values.hpp>

namespace denbun {

/// A time that may be known only roughly.
struct RoughTime {
  Time time;                                     ///< Fields finer than `precision` mean nothing.
  std::optional<Term<TimePrecision>> precision;  ///< In Japan time.
  std::optional<std::string> doubt;              ///< Such as `頃` (about).

  bool operator==(const RoughTime&) const = default;
};

/// A measurement in the unit that the telegram chose.
struct Quantity {
  std::optional<Decimal> value;          ///< Empty when unknown.
  std::string unit;                      ///< As written: `m`, `FT`, `km`, `mm`, `ノット`.
  std::string label;                     ///< What is measured: `@type`.
  std::optional<std::string> condition;  ///< As written.
  std::string description;               ///< JMA's wording; may be empty.

  bool operator==(const Quantity&) const = default;
};

/// How to read the height of a plume.
enum class PlumeState {
  rising,    ///< 上昇中
  in_cloud,  ///< 雲に入る: the top is hidden.
  at_least,  ///< 以上
  no_plume,  ///< 噴煙なし
  unknown,   ///< 不明
};

/// The height of a plume.
struct PlumeHeight {
  Quantity height;                  ///< Metres above the crater, or feet above the sea.
  std::optional<PlumeState> state;  ///< The meaning of `height.condition`.

  bool operator==(const PlumeHeight&) const = default;
};

/// Where a plume or ash is heading.
enum class Heading {
  north,         ///< 北
  north_east,    ///< 北東
  east,          ///< 東
  south_east,    ///< 南東
  south,         ///< 南
  south_west,    ///< 南西
  west,          ///< 西
  north_west,    ///< 北西
  straight_up,   ///< 直上
  near_crater,   ///< 火口近傍
  variable,      ///< 方向不定
  undetermined,  ///< 流向不明
  no_plume,      ///< 噴煙なし
};

/// A direction of drift.
struct Drift {
  std::optional<Term<Heading>> heading;  ///< Empty when there is no plume.
  std::string label;                     ///< What drifts: `@type`.
  std::optional<std::string> condition;  ///< As written.
  std::string description;               ///< JMA's wording, often with a town's name.

  bool operator==(const Drift&) const = default;
};

/// A plume.
struct Plume {
  PlumeHeight above_crater;                    ///< Its height over the crater.
  std::optional<PlumeHeight> above_sea_level;  ///< Its altitude.
  Drift drift;                                 ///< Where it goes.
  std::optional<std::string> comment;          ///< A remark.

  bool operator==(const Plume&) const = default;
};

/// The wind at one height over a crater.
struct WindLayer {
  Quantity height;                  ///< Above sea level.
  Quantity direction;               ///< In degrees.
  Quantity speed;                   ///< In knots.
  std::optional<std::string> role;  ///< `代表高度` marks the layer that stands for the plume.
  std::string description;          ///< Such as `FL070 060/11`.

  bool operator==(const WindLayer&) const = default;
};

/// What was seen of an eruption.
struct Eruption {
  std::optional<RoughTime> time;            ///< Empty when unknown.
  std::optional<std::string> time_comment;  ///< A remark on the time.
  std::optional<Plume> colored_plume;       ///< 有色噴煙: with ash.
  std::optional<Plume> white_plume;         ///< 白色噴煙: steam.
  std::optional<RoughTime> wind_time;       ///< When `winds` are predicted for.
  std::vector<WindLayer> winds;             ///< Winds aloft (VFVO60).
  std::optional<std::string> other;         ///< Other observations, in prose.
  std::optional<std::string> appendix;      ///< Background.

  bool operator==(const Eruption&) const = default;
};

/// @{
/// The enumerator's name.
DENBUN_API std::string_view to_string(PlumeState state);
DENBUN_API std::string_view to_string(Heading heading);
/// @}

}  // namespace denbun
