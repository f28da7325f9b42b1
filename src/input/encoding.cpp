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

/// The Windows variants, which give the wave dash and the minus sign as JMA's UTF-8 has them.
std::string iconv_name(std::string_view encoding) {
  std::string key;
  for (const char c : encoding) {
    if (c != '-' && c != '_') key += text::is_upper(c) ? static_cast<char>(c - 'A' + 'a') : c;
  }
  if (key == "shiftjis" || key == "sjis" || key == "xsjis" || key == "windows31j" || key == "ms932") return "CP932";
  return key == "eucjp" || key == "xeucjp" ? "EUC-JP-MS" : std::string(encoding);
}

}  // namespace

std::optional<Conversion> to_utf8(std::string_view bytes, std::string_view encoding) {
  iconv_t handle = iconv_open("UTF-8", iconv_name(encoding).c_str());
  if (reinterpret_cast<std::intptr_t>(handle) == -1) return std::nullopt;
  const std::unique_ptr<void, int (*)(iconv_t)> closer(handle, iconv_close);

  Conversion conversion;
  char* in = const_cast<char*>(bytes.data());  // iconv does not write to it.
  std::size_t in_left = bytes.size();
  std::array<char, 16384> block{};
  for (bool wants_room = true; wants_room;) {
    char* out = block.data();
    std::size_t out_left = block.size();
    wants_room = iconv(handle, &in, &in_left, &out, &out_left) == SIZE_MAX && errno == E2BIG;
    conversion.utf8.append(block.data(), out);
  }
  conversion.is_whole = in_left == 0;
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

std::optional<bool> begins_as_utf8(std::string_view bytes) {
  constexpr std::size_t stretch = 64;
  constexpr std::size_t longest_character = 4;
  const auto* first = std::ranges::find_if(bytes, [](char c) { return static_cast<unsigned char>(c) >= 0x80; });
  if (first == bytes.end()) return std::nullopt;
  const std::string_view sample = std::string_view(first, bytes.end()).substr(0, stretch);
  const std::optional<std::size_t> invalid = text::find_invalid_utf8(sample);
  return !invalid || *invalid + longest_character > sample.size();
}

std::optional<Guess> guess_japanese(std::string_view bytes) {
  for (const std::string_view encoding : {"Shift_JIS"sv, "EUC-JP"sv}) {
    std::optional<Conversion> conversion = to_utf8(bytes, encoding);
    if (!conversion || !conversion->is_whole) continue;
    for (const std::string_view word : {"通常"sv, "訓練"sv, "試験"sv, "気象"sv, "地震"sv}) {
      if (text::contains(conversion->utf8, word)) return Guess{encoding, std::move(conversion->utf8)};
    }
  }
  return std::nullopt;
}

}  // namespace denbun::input
