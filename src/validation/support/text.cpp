// Trims, splits, quotes and converts text, without looking at the locale.
#include "support/text.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <numeric>

#include "support/unicode.hpp"

namespace denbun::text {
namespace {

constexpr std::string_view ideographic_space = "　";

unsigned byte_at(std::string_view text, std::size_t index) {
  return static_cast<unsigned char>(text[index]);
}

bool is_continuation(char c) { return (static_cast<unsigned char>(c) & 0xC0U) == 0x80U; }

std::size_t leading_space_size(std::string_view text) {
  if (!text.empty() && is_space(text.front())) return 1;
  return text.starts_with(ideographic_space) ? ideographic_space.size() : 0;
}

template <class Number>
std::optional<Number> to_number(std::string_view text) {
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  Number number{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc{} || end != text.data() + text.size()) return std::nullopt;
  return number;
}

template <class... Format>
std::string format(double value, Format... options) {
  std::array<char, 400> digits{};  // Room for the largest double in fixed notation.
  const auto written =
      std::to_chars(digits.data(), digits.data() + digits.size(), value, options...);
  return {digits.data(), written.ptr};
}

}  // namespace

std::size_t character_size(std::string_view text) {
  const unsigned lead = byte_at(text, 0);
  if (lead < 0x80) return 1;
  if (lead < 0xC2 || lead > 0xF4) return 0;
  std::size_t size = 2;
  if (lead >= 0xE0) size = 3;
  if (lead >= 0xF0) size = 4;
  if (text.size() < size || !std::ranges::all_of(text.substr(1, size - 1), is_continuation))
    return 0;
  const unsigned second = byte_at(text, 1);
  const bool is_overlong = (lead == 0xE0 && second < 0xA0) || (lead == 0xF0 && second < 0x90);
  const bool is_out_of_range = (lead == 0xED && second > 0x9F) || (lead == 0xF4 && second > 0x8F);
  return is_overlong || is_out_of_range ? 0 : size;
}

bool equals_ignoring_case(std::string_view one, std::string_view other) {
  return std::ranges::equal(one, other, {}, to_lower, to_lower);
}

bool has_control_character(std::string_view text) {
  return std::ranges::any_of(text, [](char c) { return is_space_or_control(c) && !is_space(c); });
}

bool is_digits(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, is_digit);
}

std::string_view trim_any(std::string_view text) {
  while (leading_space_size(text) > 0) text.remove_prefix(leading_space_size(text));
  while (!text.empty() && (is_space(text.back()) || text.ends_with(ideographic_space))) {
    text.remove_suffix(is_space(text.back()) ? 1 : ideographic_space.size());
  }
  return text;
}

std::vector<std::string_view> words(std::string_view text) {
  std::vector<std::string_view> found;
  text = trim(text);
  while (!text.empty()) {
    std::size_t size = 0;
    while (size < text.size() && leading_space_size(text.substr(size)) == 0) ++size;
    found.push_back(text.substr(0, size));
    text = trim(text.substr(size));
  }
  return found;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> fields;
  for (std::size_t end = text.find(separator); end != text.npos; end = text.find(separator)) {
    fields.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  fields.push_back(text);
  return fields;
}

std::string concat(std::initializer_list<std::string_view> parts) {
  std::string whole;
  for (const std::string_view part : parts) whole += part;
  return whole;
}

std::string quoted(std::string_view text) {
  constexpr std::size_t longest = 120;
  if (text.size() <= longest) return concat({"'", text, "'"});
  std::size_t size = longest;
  while (size > 0 && is_continuation(text[size])) --size;
  return concat({"'", text.substr(0, size), "...'"});
}

std::string narrowed(std::string_view text) {
  // U+FF01 to U+FF5E are ASCII's `!` to `~`, in the same order. Each takes three bytes.
  constexpr unsigned distance_to_ascii = 0xFEE0;
  std::string out;
  while (!text.empty()) {
    const bool may_be_full_width = text.size() >= 3 && byte_at(text, 0) == 0xEF;
    const char32_t code = may_be_full_width ? code_point_of(text.substr(0, 3)) : 0;
    const bool is_full_width = code >= 0xFF01 && code <= 0xFF5E;
    out += is_full_width ? static_cast<char>(code - distance_to_ascii) : text[0];
    text.remove_prefix(is_full_width ? 3 : 1);
  }
  return out;
}

std::string printable(std::string_view text) {
  constexpr std::string_view hex = "0123456789abcdef";
  std::string out;
  while (!text.empty()) {
    const std::size_t size = character_size(text);
    const unsigned lead = byte_at(text, 0);
    const bool is_c1 = begins_with_c1_control(text);
    const bool is_control = lead < 0x20 || lead == 0x7F || is_c1;
    if (size == 0 || is_control) {
      const unsigned code = is_c1 ? byte_at(text, 1) : lead;
      out += code == '\n' ? std::string("\\n")
                          : std::string{'\\', 'x', hex[code >> 4U], hex[code & 0xFU]};
    } else {
      out += text.substr(0, size);
    }
    text.remove_prefix(std::max<std::size_t>(size, 1));
  }
  return out;
}

std::optional<std::size_t> find_invalid_utf8(std::string_view text) {
  for (std::size_t offset = 0; offset < text.size();) {
    const std::size_t size = character_size(text.substr(offset));
    if (size == 0) return offset;
    offset += size;
  }
  return std::nullopt;
}

std::size_t edit_distance(std::string_view left, std::string_view right) {
  std::vector<std::size_t> costs(right.size() + 1);
  std::iota(costs.begin(), costs.end(), 0);
  for (const char letter : left) {
    std::size_t diagonal = costs[0];
    ++costs[0];
    for (std::size_t i = 1; i < costs.size(); ++i) {
      const std::size_t replaced = diagonal + (letter == right[i - 1] ? 0 : 1);
      diagonal = costs[i];
      costs[i] = std::min({replaced, costs[i] + 1, costs[i - 1] + 1});
    }
  }
  return costs.back();
}

std::size_t count_characters(std::string_view utf8) {
  return utf8.size() - static_cast<std::size_t>(std::ranges::count_if(utf8, is_continuation));
}

std::size_t count_line_breaks(std::string_view text) {
  // Its count fits a byte, so the inner loop becomes vector code.
  constexpr std::size_t block = 240;
  std::size_t total = 0;
  for (std::size_t start = 0; start < text.size(); start += block) {
    unsigned char count = 0;
    for (const char c : text.substr(start, block))
      count = static_cast<unsigned char>(count + (c == '\n' ? 1 : 0));
    total += count;
  }
  return total;
}

std::optional<int> to_int(std::string_view text) { return to_number<int>(text); }

std::optional<double> to_double(std::string_view text) {
  const std::optional<double> number = to_number<double>(text);
  return number && std::isfinite(*number) ? number : std::nullopt;
}

std::string to_hex(std::uint64_t number) {
  std::array<char, 16> digits{};
  const auto written = std::to_chars(digits.data(), digits.data() + digits.size(), number, 16);
  const std::string hex(digits.data(), written.ptr);
  return std::string(digits.size() - hex.size(), '0') + hex;
}

// Adding 0.0 turns -0.0 into 0.0.
std::string format_number(double value) { return format(value + 0.0, std::chars_format::fixed); }

std::string format_fixed(double value, int decimals) {
  return format(value + 0.0, std::chars_format::fixed, decimals);
}

}  // namespace denbun::text
