// Commentaries, counts of earthquakes, notices and megaquake advisories.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <denbun/values.hpp>

namespace denbun {

/// Commentary on seismic activity: VXSE56. The prose is `Telegram::text`.
struct EarthquakeActivity {
  std::optional<std::string> name;          ///< The official name given to an earthquake.
  std::optional<std::string> english_name;  ///< The same in English, in full-width letters.

  bool operator==(const EarthquakeActivity&) const = default;
};

/// What span a count covers.
enum class CountSpan {
  hour,    ///< １時間地震回数
  total,   ///< 累積地震回数
  period,  ///< 地震回数: any other span.
};

/// The earthquakes of one span.
struct EarthquakeCount {
  Term<CountSpan> span;                  ///< Its kind.
  Time start;                            ///< Its start.
  Time end;                              ///< Its end.
  std::optional<int> all;                ///< Empty when not reported.
  std::optional<int> felt;               ///< Those of intensity 1 or more. Empty when not reported.
  std::optional<std::string> condition;  ///< A remark.

  bool operator==(const EarthquakeCount&) const = default;
};

/// Counts of earthquakes: VXSE60.
struct EarthquakeCounts {
  std::vector<EarthquakeCount> counts;  ///< In the telegram's order.

  bool operator==(const EarthquakeCounts&) const = default;
};

/// An announcement, such as of maintenance: VZSE40 and VZVO40. The prose is `Telegram::text`.
struct Notice {
  bool operator==(const Notice&) const = default;
};

/// Which great earthquake an advisory is about.
enum class AdvisoryZone {
  nankai_trough,     ///< VYSE50, 51 and 52
  hokkaido_sanriku,  ///< VYSE60
  tokai,             ///< VYSE40, 41 and 42, retired
};

/// The keyword of an advisory.
enum class AdvisoryKeyword {
  under_investigation,  ///< 調査中: 111, 112, 113
  megaquake_warning,    ///< 巨大地震警戒: 120
  megaquake_caution,    ///< 巨大地震注意: 130
  investigation_ended,  ///< 調査終了: 190, and Tokai's 900
  regular_commentary,   ///< 定例解説 (VYSE52): 200, and Tokai's 020
  extra_commentary,     ///< 臨時解説 (VYSE51): 210, 219, and Tokai's 000
};

/// An advisory on a possible great earthquake.
struct Advisory {
  AdvisoryZone zone = AdvisoryZone::nankai_trough;  ///< From the telegram type.
  std::string title;                                ///< The advisory's own name.
  std::optional<CodeName> kind;                     ///< The keyword as written; VYSE60 has none.
  std::optional<AdvisoryKeyword> keyword;           ///< Its meaning, if known.
  std::optional<std::string> text;                  ///< The advisory; empty for a cancellation.
  std::optional<std::string> appendix;              ///< Background.

  bool operator==(const Advisory&) const = default;
};

/// @{
/// The enumerator's name.
DENBUN_API std::string_view to_string(CountSpan span);
DENBUN_API std::string_view to_string(AdvisoryZone zone);
DENBUN_API std::string_view to_string(AdvisoryKeyword keyword);
/// @}

}  // namespace denbun
