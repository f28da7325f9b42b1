// Recognises the start of a telegram.
#include "input/starts.hpp"

#include <algorithm>
#include <array>

#include "support/shape.hpp"
#include "support/text.hpp"

namespace denbun::input {
namespace {

constexpr std::size_t longest_start = 64;

/// Whether `text` begins with `shape`. A space in the shape takes a run of any white space.
Match match_shape(std::string_view text, std::string_view shape) {
  constexpr std::size_t most_spaces = 8;
  for (const char wanted : shape) {
    if (text.empty()) return Match::maybe;
    std::size_t size = 0;
    if (wanted == ' ') {
      const std::size_t most = std::min(text.size(), most_spaces);
      while (size < most && text::is_space(text[size])) ++size;
    } else if (text::fits_shape(text[0], wanted)) {
      size = 1;
    }
    if (size == 0) return Match::no;
    text.remove_prefix(size);
  }
  return Match::yes;
}

Match match_declaration_start(std::string_view text) {
  constexpr std::string_view opener = "<?xml";
  if (!text.starts_with(opener)) return opener.starts_with(text) ? Match::maybe : Match::no;
  return match_shape(text.substr(opener.size()), " ");
}

Match match_narrow_start(std::string_view text) {
  return std::max(match_xml_start(text), match_code_start(text));
}

}  // namespace

char32_t Width::unit(std::string_view from) const {
  char32_t code = 0;
  for (std::size_t i = 0; i < bytes; ++i) {
    const std::size_t index = is_big_endian ? i : bytes - 1 - i;
    code = (code << 8U) | static_cast<unsigned char>(from[index]);
  }
  return code;
}

Match match_xml_start(std::string_view text) {
  if (!text.starts_with('<') || text.starts_with("<?")) return match_declaration_start(text);
  const auto is_in_name = [](char c) {
    return text::is_letter(c) || text::is_digit(c) || c == ':' || c == '_' || c == '-' || c == '.';
  };
  std::size_t end = 1;
  while (end < std::min(text.size(), longest_start) && is_in_name(text[end])) ++end;
  if (end == text.size()) return end < longest_start ? Match::maybe : Match::no;
  const std::string_view name = text.substr(1, end - 1);
  const bool is_whole = text::is_space(text[end]) || text[end] == '>' || text[end] == '/';
  return is_whole && (name == "Report" || name.ends_with(":Report")) ? Match::yes : Match::no;
}

Match match_code_start(std::string_view text) {
  return match_shape(text, "## ## ## ############ C@#");
}

Match match_start(std::string_view bytes, Width width) {
  if (width.bytes == 1) return match_narrow_start(bytes);
  if (bytes.size() >= width.bytes && width.unit(bytes) == 0xFEFF) bytes.remove_prefix(width.bytes);
  std::string ascii;
  while (bytes.size() >= width.bytes && ascii.size() <= longest_start) {
    ascii += static_cast<char>(std::min<char32_t>(width.unit(bytes), 0x7F));
    bytes.remove_prefix(width.bytes);
    if (const Match match = match_narrow_start(ascii); match != Match::maybe) return match;
  }
  // A part of a unit is left. An ASCII one has a single byte that is not zero.
  const auto is_ascii = [](char c) { return c != '\0' && c != '\xFF' && c != '\xFE'; };
  return std::ranges::count_if(bytes, is_ascii) > 1 ? Match::no : Match::maybe;
}

WidthMatch match_any_start(std::string_view bytes, std::optional<Width> except) {
  WidthMatch best;
  const auto may_begin = [](char c) {
    return text::is_digit(c) || c == '<' || c == '\0' || c == '\xFF' || c == '\xFE';
  };
  if (!bytes.empty() && !may_begin(bytes[0])) return best;
  for (const Width width : {Width{1}, Width{2}, Width{2, true}, Width{4}, Width{4, true}}) {
    const Match match = width == except ? Match::no : match_start(bytes, width);
    if (match > best.match) best = {match, width};
  }
  return best;
}

std::size_t find_code_start(std::string_view text, std::size_t from) {
  for (; from < text.size(); ++from) {
    if (match_code_start(text.substr(from)) == Match::yes) return from;
  }
  return text.npos;
}

std::optional<PartLabel> part_label(std::string_view text) {
  if (match_code_start(text) != Match::yes) return std::nullopt;
  // `Cnf`: n counts the parts that are left, with A for ten, and f is 1 where the code ends.
  const std::string_view parts = text.substr(text.find('C'), 3);
  PartLabel label{"", text::base36_value(parts[1]), parts[2] == '1'};
  for (const std::string_view word : text::words({text.data(), parts.data()})) label.header += word;
  return label;
}

}  // namespace denbun::input
