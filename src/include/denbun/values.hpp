// The small values that all telegrams share: times, codes, numbers and words.
#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>

#include <denbun/export.hpp>

namespace denbun {

/// An instant.
using Time = std::chrono::sys_time<std::chrono::milliseconds>;

/// Reads ISO 8601 with a zone, such as `2024-01-01T16:10:08+09:00`. Empty for anything else.
DENBUN_API std::optional<Time> parse_time(std::string_view text);

/// ISO 8601 in Japan time: `2024-01-01T16:10:08+09:00`.
DENBUN_API std::string to_jst_string(Time time);

/// ISO 8601 in UTC: `2024-01-01T07:10:08Z`.
DENBUN_API std::string to_utc_string(Time time);

/// An entry of one of JMA's code tables, as the telegram gave it.
struct CodeName {
  std::string code;  ///< Text, not a number: `011`, `43201AA`.
  std::string name;  ///< Japanese.

  bool operator==(const CodeName&) const = default;
};

/// A finite number with its digits as written.
struct Decimal {
  double value = 0;  ///< The number.
  std::string text;  ///< Such as `7.0`.

  bool operator==(const Decimal&) const = default;
};

/// A word from a vocabulary that JMA may extend. An unknown word has no value and equals no
/// enumerator.
template <class Enum>
struct Term {
  std::optional<Enum> value;  ///< The meaning, if known.
  std::string text;           ///< As written, without padding.

  /// Whether the word is known to mean `other`.
  bool operator==(Enum other) const { return value == other; }

  bool operator==(const Term&) const = default;
};

/// The last field of a time that carries meaning.
enum class TimePrecision {
  year,         ///< yyyy
  month,        ///< yyyy-mm
  day,          ///< yyyy-mm-dd
  hour,         ///< yyyy-mm-ddThh
  minute,       ///< yyyy-mm-ddThh:mm
  second,       ///< yyyy-mm-ddThh:mm:ss
  millisecond,  ///< yyyy-mm-ddThh:mm:ss.sss
};

/// The enumerator's name.
DENBUN_API std::string_view to_string(TimePrecision precision);

/// How an entry differs from the report before.
enum class Revision {
  added,    ///< 追加
  updated,  ///< 更新
  raised,   ///< 上方修正
  lowered,  ///< 下方修正
};

/// The enumerator's name.
DENBUN_API std::string_view to_string(Revision revision);

}  // namespace denbun
