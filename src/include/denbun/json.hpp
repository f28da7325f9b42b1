// Writes telegrams, alerts and the situation as JSON.
#pragma once

#include <string>
#include <string_view>

#include <denbun/telegram.hpp>
#include <denbun/tracker.hpp>

namespace denbun {

/// How JSON is laid out.
enum class JsonStyle {
  compact,  ///< One line.
  pretty,   ///< Indented.
};

/// The telegram in dmdata.jp's JSON (docs/json.md), as UTF-8 with no line break at the end.
[[nodiscard]] DENBUN_API std::string to_json(const Telegram& telegram,
                                             JsonStyle style = JsonStyle::compact);

/// A line of `denbun track`, with no line break.
[[nodiscard]] DENBUN_API std::string to_json_line(const Unit& unit);

/// A line of `denbun track --changes`.
[[nodiscard]] DENBUN_API std::string to_json_line(const Update& update);

/// A line of `denbun situation --json`.
[[nodiscard]] DENBUN_API std::string to_json_line(const InForce& entry);

/// The enumerator's name.
DENBUN_API std::string_view to_string(JsonStyle style);

}  // namespace denbun
