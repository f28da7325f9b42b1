// Converts text to UTF-8 with iconv.
#include "input/encoding.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>

#include "support/text.hpp"

namespace denbun::input {
namespace {

using namespace std::string_view_literals;

bool is_open(iconv_t handle) { return reinterpret_cast<std::intptr_t>(handle) != -1; }

std::size_t code_unit_size(std::string_view encoding) {
  if (encoding.starts_with("UTF-16")) return 2;
  return encoding.starts_with("UTF-32") ? 4 : 1;
}

/// Prefers the Windows variants, which give the wave dash and the minus sign as JMA's UTF-8 has
/// them. musl lacks them.
iconv_t open_converter(std::string_view encoding) {
  const std::string_view family = japanese_family(encoding);
  if (family.empty()) return iconv_open("UTF-8", std::string(encoding).c_str());
  iconv_t handle = iconv_open("UTF-8", family == "EUC-JP" ? "EUC-JP-MS" : "CP932");
  if (is_open(handle)) return handle;
  return iconv_open("UTF-8", std::string(family).c_str());
}

}  // namespace

std::string_view japanese_family(std::string_view encoding) {
  std::string key;
  for (const char c : encoding) {
    if (c != '-' && c != '_') key += text::to_lower(c);
  }
  for (const std::string_view name :
       {"shiftjis", "sjis", "xsjis", "windows31j", "ms932", "cp932"}) {
    if (key == name) return "Shift_JIS";
  }
  return key == "eucjp" || key == "xeucjp" ? "EUC-JP" : "";
}

std::optional<Conversion> to_utf8(std::string_view bytes, std::string_view encoding) {
  iconv_t handle = open_converter(encoding);
  if (!is_open(handle)) return std::nullopt;
  const std::unique_ptr<void, int (*)(iconv_t)> closer(handle, iconv_close);

  Conversion conversion;
  char* in = const_cast<char*>(bytes.data());  // iconv does not write to it.
  std::size_t in_left = bytes.size();
  const std::size_t unit = code_unit_size(encoding);
  std::array<char, 16384> block{};
  while (in_left > 0) {
    char* out = block.data();
    std::size_t out_left = block.size();
    const std::size_t status = iconv(handle, &in, &in_left, &out, &out_left);
    const bool is_stuck = status == SIZE_MAX && errno != E2BIG;
    conversion.utf8.append(block.data(), out);
    if (!is_stuck) continue;
    conversion.utf8 += '\xFF';
    conversion.is_whole = false;
    in += std::min(unit, in_left);
    in_left -= std::min(unit, in_left);
  }
  return conversion;
}

std::optional<std::string_view> wide_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
  if (bytes.size() < 4) return std::nullopt;
  if (bytes[0] != 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0) return "UTF-16LE";
  if (bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0 && bytes[3] != 0) return "UTF-16BE";
  return std::nullopt;
}

bool names_wide_encoding(std::string_view label, std::string_view wide) {
  const std::string_view without_order = wide.substr(0, wide.size() - 2);
  return text::equals_ignoring_case(label, wide) ||
         text::equals_ignoring_case(label, without_order);
}

std::optional<bool> begins_as_utf8(std::string_view bytes) {
  constexpr std::size_t stretch = 64;
  constexpr std::size_t longest_character = 4;
  const auto* first =
      std::ranges::find_if(bytes, [](char c) { return static_cast<unsigned char>(c) >= 0x80; });
  if (first == bytes.end()) return std::nullopt;
  const std::string_view sample = std::string_view(first, bytes.end()).substr(0, stretch);
  const std::optional<std::size_t> invalid = text::find_invalid_utf8(sample);
  return !invalid || *invalid + longest_character > sample.size();
}

bool has_telegram_word(std::string_view utf8) {
  // The three statuses (real, drill, test), "weather" as in JMA's name, and "earthquake".
  return std::ranges::any_of(std::array{"通常"sv, "訓練"sv, "試験"sv, "気象"sv, "地震"sv},
                             [&](std::string_view word) { return text::contains(utf8, word); });
}

std::optional<Guess> guess_japanese(std::string_view bytes) {
  for (const std::string_view encoding : {"Shift_JIS"sv, "EUC-JP"sv}) {
    std::optional<Conversion> conversion = to_utf8(bytes, encoding);
    if (!conversion) continue;
    if (has_telegram_word(conversion->utf8)) return Guess{encoding, std::move(*conversion)};
  }
  return std::nullopt;
}

}  // namespace denbun::input
