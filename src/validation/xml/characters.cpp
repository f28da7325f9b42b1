// Checks names, and decodes character data.

#include "xml/characters.hpp"

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <optional>

#include "support/unicode.hpp"

namespace denbun::xml {
namespace {

constexpr bool begins_ascii_name(char c) { return text::is_letter(c) || c == '_'; }
constexpr bool continues_name(char c) {
  return begins_ascii_name(c) || text::is_digit(c) || c == '-' || c == '.';
}

std::size_t plain_name_size(std::string_view text) {
  if (text.empty() || !begins_ascii_name(text[0])) return 0;
  return static_cast<std::size_t>(std::ranges::find_if_not(text, continues_name) - text.begin());
}

/// What stands between `&` and `;`.
std::optional<char32_t> referent(std::string_view name) {
  if (name == "lt") return U'<';
  if (name == "gt") return U'>';
  if (name == "amp") return U'&';
  if (name == "apos") return U'\'';
  if (name == "quot") return U'"';
  if (!name.starts_with('#')) return std::nullopt;
  const bool is_hex = name.starts_with("#x");
  name.remove_prefix(is_hex ? 2 : 1);
  std::uint32_t code = 0;
  const auto [end, error] =
      std::from_chars(name.data(), name.data() + name.size(), code, is_hex ? 16 : 10);
  const bool is_character = code == '\t' || code == '\n' || code == '\r' ||
                            (code >= 0x20 && code < 0xD800) || (code >= 0xE000 && code < 0xFFFE) ||
                            (code >= 0x10000 && code <= 0x10FFFF);
  if (error != std::errc{} || end != name.data() + name.size() || !is_character)
    return std::nullopt;
  return code;
}

/// Returns the size of the reference that `raw` begins with, or 0 if it is not well formed.
std::size_t decode_reference(std::string_view raw, std::string& out) {
  constexpr std::size_t longest_reference = 12;
  const std::size_t semicolon = raw.substr(0, longest_reference).find(';');
  if (semicolon == raw.npos) return 0;
  const std::optional<char32_t> code = referent(raw.substr(1, semicolon - 1));
  if (!code) return 0;
  text::append_utf8(out, *code);
  return semicolon + 1;
}

/// XML 1.0, 2.11 and 3.3.3: each line end becomes a line feed, and in an attribute a space.
std::size_t decode_space(std::string_view raw, Within within, std::string& out) {
  const char normalised = raw[0] == '\r' ? '\n' : raw[0];
  out += within == Within::attribute ? ' ' : normalised;
  return raw.starts_with("\r\n") ? 2 : 1;
}

/// XML 1.0, 2.2, 2.4 and 3.1.
bool begins_with_forbidden(std::string_view raw, Within within) {
  if (text::is_space_or_control(raw[0])) return true;
  if (raw.starts_with("\uFFFE") || raw.starts_with("\uFFFF")) return true;
  if (within == Within::text) return raw.starts_with("]]>");
  return within == Within::attribute && raw[0] == '<';
}

}  // namespace

std::string_view plain_part_of(std::string_view name) {
  const std::size_t first = plain_name_size(name);
  const bool has_colon = first > 0 && name.substr(first).starts_with(':');
  const std::size_t second = has_colon ? plain_name_size(name.substr(first + 1)) : 0;
  return name.substr(0, second == 0 ? first : first + 1 + second);
}

bool decode(std::string_view raw, Within within, std::string& out) {
  while (!raw.empty()) {
    std::size_t size = 0;
    if (raw[0] == '&' && within != Within::cdata) {
      size = decode_reference(raw, out);
    } else if (text::is_space(raw[0])) {
      size = decode_space(raw, within, out);
    } else if (!begins_with_forbidden(raw, within)) {
      size = text::character_size(raw);
      out += raw.substr(0, size);
    }
    if (size == 0) return false;
    raw.remove_prefix(size);
  }
  return true;
}

}  // namespace denbun::xml
