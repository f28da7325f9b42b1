#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace denbun::input {

struct Conversion {
  std::string utf8;  ///< Up to the first byte that could not be converted.
  bool is_whole = false;
};

/// Empty if the system does not know `encoding`.
std::optional<Conversion> to_utf8(std::string_view bytes, std::string_view encoding);

/// `UTF-16LE` and the like, from a byte-order mark or from where the zero bytes fall.
std::optional<std::string_view> wide_encoding(std::string_view bytes);

/// Whether the first stretch that is not ASCII reads as UTF-8. Empty when all is ASCII.
std::optional<bool> begins_as_utf8(std::string_view bytes);

struct Guess {
  std::string_view encoding;
  std::string utf8;
};

/// Shift_JIS or EUC-JP: whichever converts whole and yields a word that every telegram has.
std::optional<Guess> guess_japanese(std::string_view bytes);

}  // namespace denbun::input
