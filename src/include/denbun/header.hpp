// What every telegram says of itself: its type, status, times and headline.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <denbun/values.hpp>

namespace denbun {

/// What a telegram is, from `Control/Title`. Later releases may add types.
enum class TelegramType {
  unknown,                   ///< A title that denbun does not know, weather among them.
  eew_delivery_test,         ///< VXSE42
  eew_warning,               ///< VXSE43, and the retired VXSE40
  eew_forecast,              ///< VXSE44, and the retired VXSE41
  eew_ground_motion,         ///< VXSE45
  realtime_intensity,        ///< VXSE47
  intensity_bulletin,        ///< VXSE51
  hypocenter_bulletin,       ///< VXSE52
  hypocenter_and_intensity,  ///< VXSE53
  earthquake_activity,       ///< VXSE56
  earthquake_counts,         ///< VXSE60
  hypocenter_update,         ///< VXSE61
  long_period_observation,   ///< VXSE62
  earthquake_notice,         ///< VZSE40
  tsunami_warning,           ///< VTSE41, and the retired VTSE40
  tsunami_information,       ///< VTSE51, and the retired VTSE50
  tsunami_offshore,          ///< VTSE52
  nankai_extra,              ///< VYSE50
  nankai_commentary,         ///< VYSE51 and VYSE52, which share a title
  subsequent_earthquake,     ///< VYSE60
  tokai_prediction,          ///< VYSE40, retired
  tokai_caution,             ///< VYSE41, retired
  tokai_investigation,       ///< VYSE42, retired
  volcano_warning,           ///< VFVO50
  volcano_commentary,        ///< VFVO51
  eruption_observation,      ///< VFVO52
  ash_forecast_scheduled,    ///< VFVO53
  ash_forecast_preliminary,  ///< VFVO54
  ash_forecast_detailed,     ///< VFVO55
  eruption_bulletin,         ///< VFVO56
  plume_forecast,            ///< VFVO60
  ash_warning,               ///< VFVO70
  volcano_marine_warning,    ///< VFSVii
  volcano_notice,            ///< VZVO40
};

/// JMA's code for the type, such as `VXSE45`; empty for `unknown`.
DENBUN_API std::string_view to_string(TelegramType type);

/// The form that a telegram arrived in.
enum class Format {
  xml,   ///< JMA's XML.
  code,  ///< コード電文: the compact form of an early warning.
  /// かな漢字電文: a code telegram's twin in prose. It has a header and text, and no body.
  decoded_text,
};

/// Whether a telegram is about the real world.
enum class Status {
  normal,  ///< 通常, and the WMO indicators `CCx`, `RRx` and `AAx`.
  drill,   ///< 訓練
  test,    ///< 試験
};

/// What a telegram does to those before it.
enum class InfoType {
  issue,         ///< 発表
  correction,    ///< 訂正: replaces the newest report.
  cancellation,  ///< 取消: voids every report of its information unit.
  delayed,       ///< 遅延: a report sent late.
};

/// A warning, level or phenomenon named in a headline.
struct HeadlineKind {
  std::string code;       ///< May be empty.
  std::string name;       ///< Japanese.
  std::string condition;  ///< May be empty.

  bool operator==(const HeadlineKind&) const = default;
};

/// What a headline says of some areas. The bodies give the same with meaning.
struct HeadlineItem {
  std::string list;                          ///< Which list it is in: `Information/@type`.
  std::vector<HeadlineKind> kinds;           ///< What applies now.
  std::vector<HeadlineKind> previous_kinds;  ///< What applied before.
  std::vector<CodeName> areas;               ///< Where.

  bool operator==(const HeadlineItem&) const = default;
};

/// `Control` and `Head`: what every telegram has.
struct Header {
  TelegramType type = TelegramType::unknown;    ///< From `control_title`.
  Format format = Format::xml;                  ///< How it arrived.
  std::string control_title;                    ///< 情報名称
  std::string title;                            ///< 標題: for display; it varies within a type.
  Term<Status> status;                          ///< Always has a value in a parsed telegram.
  Term<InfoType> info_type;                     ///< 情報形態
  std::string editorial_office;                 ///< 編集官署名
  std::vector<std::string> publishing_offices;  ///< 発表官署名
  Time sent_time;                   ///< `Control/DateTime`: decides which telegram is newest.
  Time report_time;                 ///< The official time of issue.
  std::optional<Time> target_time;  ///< What the content refers to; empty for an untimed eruption.
  std::optional<std::string> target_time_doubt;  ///< Such as `頃` (about).
  std::optional<std::string> target_duration;    ///< ISO 8601.
  std::optional<Time> valid_until;               ///< When the content expires.
  std::vector<std::string> event_ids;            ///< Several for some tsunamis; none for VFVO70.
  std::string serial;                            ///< As written; may be empty.
  std::string info_kind;                         ///< The schema's operating kind.
  std::string info_kind_version;                 ///< Its version; empty in code telegrams.
  std::string headline;                          ///< A summary; may be empty.
  std::vector<HeadlineItem> headline_items;      ///< The summary as lists.
  /// A hash of the telegram's values. Encoding, framing and indentation do not change it.
  std::uint64_t digest = 0;
  /// Damage took `sent_time`, which is then the nearest time that the telegram gives.
  bool is_sent_time_lost = false;
  bool is_report_time_lost = false;  ///< Likewise for `report_time`.

  /// False for a drill and for a test. Ask before acting on any telegram.
  [[nodiscard]] bool is_real() const {
    return status == Status::normal && type != TelegramType::eew_delivery_test;
  }

  /// Whether it voids its information unit. Its body is then empty.
  [[nodiscard]] bool is_cancellation() const { return info_type == InfoType::cancellation; }

  /// `serial` as a number; empty if it is none.
  [[nodiscard]] DENBUN_API std::optional<int> serial_number() const;

  /// The last unit of `target_time` that means anything. Empty if there is no such time, or if
  /// `target_time_doubt` is a word that denbun does not know.
  [[nodiscard]] DENBUN_API std::optional<TimePrecision> target_time_precision() const;

  /// Whether it replaces the report before.
  [[nodiscard]] bool is_correction() const { return info_type == InfoType::correction; }

  bool operator==(const Header&) const = default;
};

/// @{
/// The enumerator's name.
DENBUN_API std::string_view to_string(Format format);
DENBUN_API std::string_view to_string(Status status);
DENBUN_API std::string_view to_string(InfoType type);
/// @}

}  // namespace denbun
