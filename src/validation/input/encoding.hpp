// Detects text encodings, and converts them to UTF-8.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace denbun::input {

struct Conversion {
  /// With the byte 0xFF, which is no UTF-8, for each unit that could not be converted.
  std::string utf8;
  bool is_whole = true;
};

/// Empty if the system does not know `encoding`.
std::optional<Conversion> to_utf8(std::string_view bytes, std::string_view encoding);

/// `UTF-16LE` and the like, from a byte-order mark or from where the zero bytes fall.
std::optional<std::string_view> wide_encoding(std::string_view bytes);

/// Whether a declaration's `label` names `wide`, one of those, with or without its byte order.
bool names_wide_encoding(std::string_view label, std::string_view wide);

/// Whether the first stretch that is not ASCII reads as UTF-8. Empty when all is ASCII.
std::optional<bool> begins_as_utf8(std::string_view bytes);

/// Whether it has one of the words that no telegram lacks.
bool has_telegram_word(std::string_view utf8);

struct Guess {
  std::string_view encoding;
  Conversion conversion;
};

/// `Shift_JIS` or `EUC-JP` if `encoding` is a name of either; else nothing.
std::string_view japanese_family(std::string_view encoding);

/// Shift_JIS or EUC-JP: whichever yields a word that every telegram has.
std::optional<Guess> guess_japanese(std::string_view bytes);

}  // namespace denbun::input
