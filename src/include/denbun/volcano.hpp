// Volcano warnings, ash-fall forecasts and ash warnings.
#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <denbun/coordinate.hpp>
#include <denbun/eruption.hpp>

namespace denbun {

/// How far a volcano's danger reaches. Compares by severity, for volcanoes with and without
/// numbered levels.
enum class VolcanoAlert {
  normal,                 ///< Level 1; 活火山であることに留意
  near_crater,            ///< Level 2; 火口周辺危険
  surrounding_sea,        ///< 周辺海域警戒, for submarine volcanoes
  whole_mountain,         ///< Level 3; 入山危険
  prepare_to_evacuate,    ///< Level 4
  settlements_in_danger,  ///< Level 5; 居住地域厳重警戒 and 山麓厳重警戒
};

/// `Kind/Condition`: how a kind differs from the one before.
enum class KindChange {
  issued,     ///< 発表
  raised,     ///< 引上げ
  continued,  ///< 継続
  switched,   ///< 切替
  lowered,    ///< 引下げ
  lifted,     ///< 解除
};

/// What a volcano did.
enum class Phenomenon {
  explosion,            ///< 爆発
  eruption,             ///< 噴火, 噴火開始
  continuing_eruption,  ///< 連続噴火継続
  eruption_stopped,     ///< 連続噴火停止
  frequent_eruptions,   ///< 噴火多発
  other,                ///< その他の現象, 不明
};

/// What is expected to fall.
enum class Fall {
  ash,           ///< 降灰: no amount is given.
  light_ash,     ///< 少量
  moderate_ash,  ///< やや多量
  heavy_ash,     ///< 多量
  small_stones,  ///< 小さな噴石
};

/// An entry of the `volcano_warning_kind` table, with whichever meaning it has.
struct VolcanoKind {
  std::string code;                        ///< As written.
  std::string name;                        ///< Japanese.
  std::optional<std::string> formal_name;  ///< The legal name of a warning.
  /// Whether a warning is in force; empty for kinds that do not say.
  std::optional<bool> is_warning;
  std::optional<VolcanoAlert> alert;  ///< For a volcano.
  std::optional<int> level;  ///< 噴火警戒レベル, 1 to 5, for volcanoes that have one.
  std::optional<Phenomenon> phenomenon;  ///< For an observation.
  bool is_presumed = false;              ///< もよう: the phenomenon was inferred, not seen.
  std::optional<Fall> fall;              ///< For an ash-fall forecast.

  bool operator==(const VolcanoKind&) const = default;
};

/// What applies to a volcano or an area.
struct VolcanoState {
  VolcanoKind kind;                          ///< Now.
  std::optional<VolcanoKind> previous_kind;  ///< Before.
  std::optional<Term<KindChange>> change;    ///< JMA's word for the difference.

  bool operator==(const VolcanoState&) const = default;
};

/// A volcano's name and place.
struct VolcanoSite {
  std::string code;                           ///< From the `volcano` table.
  std::string name;                           ///< Japanese.
  std::optional<Coordinate> position;         ///< The summit.
  std::optional<std::string> location_note;   ///< Where a submarine volcano lies.
  std::optional<std::string> crater_name;     ///< The active crater.
  std::optional<Coordinate> crater_position;  ///< Its position.

  bool operator==(const VolcanoSite&) const = default;
};

/// A volcano that a telegram is about.
struct Volcano {
  VolcanoSite site;    ///< Which.
  VolcanoState state;  ///< Its alert level or phenomenon.

  bool operator==(const Volcano&) const = default;
};

/// A municipality or a sea area. One with several kinds appears once for each.
struct VolcanoArea {
  std::string code;    ///< Its code.
  std::string name;    ///< Japanese.
  VolcanoState state;  ///< What applies there.

  bool operator==(const VolcanoArea&) const = default;
};

/// The ground that one kind of fall will reach.
struct AshZone {
  VolcanoKind kind;                             ///< What falls.
  std::vector<std::vector<Point>> polygons;     ///< Closed rings, in the world datum.
  std::vector<std::string> malformed_polygons;  ///< The text of those that could not be read.
  std::optional<Quantity> size;                 ///< Depth of ash or size of stones.
  std::optional<Drift> drift;                   ///< From the crater.
  std::optional<Quantity> distance;             ///< From the crater.
  std::optional<std::string> remark;            ///< A remark.
  std::vector<CodeName> municipalities;         ///< Those it touches.

  bool operator==(const AshZone&) const = default;
};

/// One period of an ash-fall forecast.
struct AshPeriod {
  std::string label;                         ///< Such as `予報　３時間後`.
  std::optional<std::chrono::hours> offset;  ///< The hours that `label` names.
  Time start;                                ///< Its start.
  Time end;                                  ///< Its end.
  std::vector<AshZone> zones;                ///< What falls where.

  bool operator==(const AshPeriod&) const = default;
};

/// The prose of a volcano telegram.
struct VolcanoProse {
  std::optional<std::string> headline;    ///< A summary.
  std::optional<std::string> activity;    ///< What the volcano is doing.
  std::optional<std::string> prevention;  ///< What people should do.
  std::optional<std::string> other;       ///< Anything else.
  std::optional<std::string> appendix;    ///< Background.
  std::optional<std::string> text;        ///< An addition, such as what a correction changed.

  bool operator==(const VolcanoProse&) const = default;
};

/// Volcano warnings, observations and forecasts: VFVO50 to 56, VFVO60 and VFSVii.
struct VolcanoReport {
  std::optional<std::string> notice;        ///< About the telegram itself.
  std::vector<Volcano> volcanoes;           ///< One, except in VFVO51.
  std::vector<VolcanoArea> municipalities;  ///< Under a warning, or expecting ash.
  std::vector<VolcanoArea> responses;       ///< Municipalities again, with what they must do.
  std::vector<VolcanoArea> sea_areas;       ///< VFSVii.
  std::optional<Eruption> eruption;         ///< What was seen.
  std::vector<AshPeriod> ash_fall;          ///< VFVO53, 54 and 55.
  VolcanoProse prose;                       ///< The text.

  bool operator==(const VolcanoReport&) const = default;
};

/// The level of an ash warning. Compares by severity. Its codes are not those of `VolcanoKind`.
enum class AshLevel {
  none,           ///< 00, and the liftings 11 to 13
  advisory,       ///< 火山灰注意報: 01
  warning,        ///< 火山灰警報: 02
  above_warning,  ///< The stronger call above the warning, whose name is not yet settled: 03
};

/// An area of an ash warning.
struct AshWarningArea {
  std::string code;                        ///< Its code.
  std::string name;                        ///< Japanese.
  CodeName kind;                           ///< As written.
  std::optional<CodeName> previous_kind;   ///< As written.
  std::optional<AshLevel> level;           ///< From the code, or else the name.
  std::optional<AshLevel> previous_level;  ///< From `previous_kind`.
  std::optional<Term<KindChange>> change;  ///< JMA's word for the difference.
  std::optional<std::string> depth;        ///< The depth of ash expected, in words.

  bool operator==(const AshWarningArea&) const = default;
};

/// A volcano behind an ash warning.
struct AshSource {
  VolcanoSite site;                       ///< Which.
  std::optional<std::string> widespread;  ///< `WidespreadAshfall` as written.

  bool operator==(const AshSource&) const = default;
};

/// Ash warnings and advisories: VFVO70.
struct AshWarning {
  std::optional<std::string> notice;           ///< About the telegram itself.
  std::vector<AshWarningArea> prefectures;     ///< By prefecture.
  std::vector<AshWarningArea> municipalities;  ///< By municipality.
  std::vector<AshSource> sources;              ///< The volcanoes.
  VolcanoProse prose;                          ///< The text.

  bool operator==(const AshWarning&) const = default;
};

/// @{
/// The enumerator's name.
DENBUN_API std::string_view to_string(VolcanoAlert alert);
DENBUN_API std::string_view to_string(KindChange change);
DENBUN_API std::string_view to_string(Phenomenon phenomenon);
DENBUN_API std::string_view to_string(Fall fall);
DENBUN_API std::string_view to_string(AshLevel level);
/// @}

}  // namespace denbun
