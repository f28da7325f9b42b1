// An earthquake's time, place and size.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include <denbun/coordinate.hpp>
#include <denbun/values.hpp>

namespace denbun {

/// What is known of a depth.
enum class DepthState {
  unknown,       ///< 不明
  very_shallow,  ///< ごく浅い: less than 5 km.
  measured,      ///< `Depth::kilometres` has it.
  very_deep,     ///< 700 km or more.
};

/// The depth of a hypocentre.
struct Depth {
  DepthState state = DepthState::unknown;  ///< Which of the four.
  std::optional<double> kilometres;        ///< Only when measured.

  bool operator==(const Depth&) const = default;
};

/// What is known of a magnitude.
enum class MagnitudeState {
  unknown,      ///< Ｍ不明
  measured,     ///< `Magnitude::value` has it.
  above_eight,  ///< Ｍ８を超える巨大地震: too large to measure yet.
};

/// The size of an earthquake.
struct Magnitude {
  MagnitudeState state = MagnitudeState::unknown;  ///< Which of the three.
  std::optional<Decimal> value;                    ///< Only when measured.
  std::string scale;                               ///< `Mj` (JMA's) or `M` (another agency's).
  std::string description;                         ///< JMA's wording; may be empty.

  bool operator==(const Magnitude&) const = default;
};

/// 震央補助表現: an epicentre told from a well-known place.
struct Landmark {
  CodeName place;         ///< The place. Its name is cut from `text`, and empty if that fails.
  std::string direction;  ///< One of 16 points, in Japanese.
  std::optional<int> kilometres;  ///< From the place.
  std::string text;               ///< The whole phrase.

  bool operator==(const Landmark&) const = default;
};

/// Where an earthquake began.
struct Hypocenter {
  CodeName epicenter;                          ///< 震央地名
  Coordinate coordinate;                       ///< To a tenth of a degree.
  Depth depth;                                 ///< From `coordinate`, to 10 km.
  std::optional<Coordinate> precise;           ///< VXSE61: the same point to a tenth of a minute.
  std::optional<Depth> precise_depth;          ///< From `precise`, to 1 km.
  std::optional<CodeName> detailed_epicenter;  ///< 詳細震央地名: a finer name abroad.
  std::optional<Landmark> landmark;            ///< Given when a tsunami is expected.
  std::optional<std::string> agency;           ///< Who located it, if not JMA: `ＰＴＷＣ`.

  bool operator==(const Hypocenter&) const = default;
};

/// A located earthquake. Early warnings use `EewSource` instead.
struct Earthquake {
  std::optional<Time> origin_time;       ///< When it began.
  Time detection_time;                   ///< When a station first recorded it.
  std::optional<Hypocenter> hypocenter;  ///< Where.
  Magnitude magnitude;                   ///< How large.
  /// Damage took `detection_time`, which then repeats `origin_time`.
  bool is_detection_time_lost = false;

  bool operator==(const Earthquake&) const = default;
};

/// @{
/// The enumerator's name.
DENBUN_API std::string_view to_string(DepthState state);
DENBUN_API std::string_view to_string(MagnitudeState state);
/// @}

}  // namespace denbun
