// Checks names, and decodes character data.

#include "xml/characters.hpp"

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <optional>

namespace denbun::xml {
namespace {

constexpr bool begins_name(char c) { return text::is_letter(c) || c == '_'; }
constexpr bool continues_name(char c) {
  return begins_name(c) || text::is_digit(c) || c == '-' || c == '.';
}

std::size_t plain_name_size(std::string_view text) {
  if (text.empty() || !begins_name(text[0])) return 0;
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

}  // namespace

std::string_view plain_part_of(std::string_view name) {
  const std::size_t first = plain_name_size(name);
  const bool has_colon = first > 0 && name.substr(first).starts_with(':');
  const std::size_t second = has_colon ? plain_name_size(name.substr(first + 1)) : 0;
  return name.substr(0, second == 0 ? first : first + 1 + second);
}

bool decode(std::string_view raw, Within within, std::string& out) {
  constexpr std::size_t longest_reference = 12;
  for (std::size_t size = 0; !raw.empty(); raw.remove_prefix(size)) {
    size = text::character_size(raw);
    if (raw[0] == '&' && within != Within::cdata) {
      size = raw.substr(0, longest_reference).find(';') + 1;
      const std::optional<char32_t> code =
          size == 0 ? std::nullopt : referent(raw.substr(1, size - 2));
      if (!code) return false;
      text::append_utf8(out, *code);
    } else if (text::is_space(raw[0])) {
      if (raw.starts_with("\r\n")) size = 2;
      out += within == Within::attribute ? ' ' : raw[0] == '\r' ? '\n' : raw[0];
    } else if (size == 0 || text::is_space_or_control(raw[0]) || raw.starts_with("\uFFFE") ||
               raw.starts_with("\uFFFF") || (within == Within::text && raw.starts_with("]]>")) ||
               (within == Within::attribute && raw[0] == '<')) {
      return false;
    } else {
      out += raw.substr(0, size);
    }
  }
  return true;
}

}  // namespace denbun::xml
