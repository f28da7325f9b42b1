#pragma once

#include <string>

#include <denbun/telegram.hpp>

namespace denbun {

/// How JSON is laid out.
enum class JsonStyle {
  compact,  ///< One line.
  pretty,   ///< Indented.
};

/// The telegram in dmdata.jp's JSON (docs/json.md), as UTF-8 with no line break at the end.
[[nodiscard]] DENBUN_API std::string to_json(const Telegram& telegram, JsonStyle style = JsonStyle::compact);

}  // namespace denbun
