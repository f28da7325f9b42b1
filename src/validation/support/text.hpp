// Text helpers. None of them looks at the locale.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace denbun::text {

constexpr bool is_space(char c) { return c == ' ' || c == '\n' || c == '\t' || c == '\r'; }
constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }
constexpr bool is_letter(char c) { return is_upper(c) || (c >= 'a' && c <= 'z'); }
constexpr char to_lower(char c) { return is_upper(c) ? static_cast<char>(c - 'A' + 'a') : c; }
constexpr bool is_space_or_control(char c) { return static_cast<unsigned char>(c) <= ' '; }
/// The value of a digit or a capital, with A for ten.
constexpr int base36_value(char c) { return is_digit(c) ? c - '0' : c - 'A' + 10; }

constexpr bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != text.npos;
}

/// Whether `word` is one of the space-separated `words`.
constexpr bool is_among(std::string_view word, std::string_view words) {
  if (contains(word, " ")) return false;
  for (std::size_t at = words.find(word); at != words.npos; at = words.find(word, at + 1)) {
    const std::size_t end = at + word.size();
    const bool begins_word = at == 0 || words[at - 1] == ' ';
    const bool ends_word = end == words.size() || words[end] == ' ';
    if (begins_word && ends_word) return true;
  }
  return false;
}

/// As `==`, but without a call of memcmp, which takes longer than comparing a name does.
[[gnu::always_inline]] inline bool is_same(std::string_view one, std::string_view other) {
  constexpr std::size_t word = 4;
  const std::size_t size = one.size();
  if (size != other.size()) return false;
  if (size == 0) return true;
  if (size < word)
    return one[0] == other[0] && one[size / 2] == other[size / 2] &&
           one[size - 1] == other[size - 1];
  for (std::size_t at = 0; at + word < size; at += word) {
    if (std::memcmp(one.data() + at, other.data() + at, word) != 0) return false;
  }
  return std::memcmp(one.data() + size - word, other.data() + size - word, word) == 0;
}

constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";  ///< In UTF-8.

/// For ASCII letters.
bool equals_ignoring_case(std::string_view one, std::string_view other);

/// Whether it has a byte below the space that is no white space.
bool has_control_character(std::string_view text);

/// Whether there is at least one character, and all are ASCII digits.
bool is_digits(std::string_view text);

/// Without leading and trailing white space, the ideographic space included.
std::string_view trim_any(std::string_view text);

/// The same as `trim_any`, but quick for the many texts that need no trimming.
[[gnu::always_inline]] inline std::string_view trim(std::string_view text) {
  if (text.empty()) return text;
  // The ideographic space is E3 80 80.
  const bool may_begin_with_space = is_space_or_control(text.front()) || text.front() == '\xE3';
  const bool may_end_with_space = is_space_or_control(text.back()) || text.back() == '\x80';
  return may_begin_with_space || may_end_with_space ? trim_any(text) : text;
}

/// Without what XML calls white space at either end.
constexpr std::string_view trim_ascii(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

/// Split at white space, the ideographic space included.
std::vector<std::string_view> words(std::string_view text);

/// Split at `separator`, keeping empty fields.
std::vector<std::string_view> split(std::string_view text, char separator);

std::string concat(std::initializer_list<std::string_view> parts);

/// In single quotes, and cut short if long: for messages.
std::string quoted(std::string_view text);

/// Full-width letters, digits and punctuation as ASCII.
std::string narrowed(std::string_view text);

/// With control characters and bytes that are not UTF-8 written as escapes.
std::string printable(std::string_view text);

/// The offset of the first byte that is not UTF-8, if any.
std::optional<std::size_t> find_invalid_utf8(std::string_view text);

/// The bytes in the first character of a text that is not empty, or 0 if it is not UTF-8 (RFC 3629,
/// section 4).
std::size_t character_size(std::string_view text);

/// Whether it begins with U+0080 to U+009F, which a terminal may take as a command.
constexpr bool begins_with_c1_control(std::string_view utf8) {
  return utf8.size() > 1 && utf8[0] == '\xC2' &&
         (static_cast<unsigned char>(utf8[1]) & 0xE0U) == 0x80U;
}

/// How many characters must be added, removed or replaced to make one word of the other.
std::size_t edit_distance(std::string_view left, std::string_view right);

std::size_t count_characters(std::string_view utf8);

std::size_t count_line_breaks(std::string_view text);

/// The whole text as a number, with an optional sign.
std::optional<int> to_int(std::string_view text);

/// The whole text as a finite number, with an optional sign.
std::optional<double> to_double(std::string_view text);

/// Always sixteen digits.
std::string to_hex(std::uint64_t number);

/// The shortest digits that read back as `value`.
std::string format_number(double value);

std::string format_fixed(double value, int decimals);

constexpr std::uint64_t hash_seed = 0xcbf29ce484222325;

/// FNV-1a. `Header::digest` depends on it, so it must not change.
constexpr std::uint64_t hash(std::string_view bytes, std::uint64_t state = hash_seed) {
  constexpr std::uint64_t prime = 0x100000001b3;
  for (const char c : bytes) state = (state ^ static_cast<unsigned char>(c)) * prime;
  return state * prime;
}

}  // namespace denbun::text
