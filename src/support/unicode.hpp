// Converts single characters from UTF-16, and to UTF-8.

#pragma once

#include <array>
#include <string>

namespace denbun::text {

/// UTF-16 writes a character above U+FFFF as two units: a high surrogate, then a low one.
constexpr bool is_high_surrogate(char32_t unit) { return unit >= 0xD800 && unit < 0xDC00; }
constexpr bool is_low_surrogate(char32_t unit) { return unit >= 0xDC00 && unit < 0xE000; }

constexpr char32_t join_surrogates(char32_t high, char32_t low) {
  return 0x10000 + ((high & 0x3FFU) << 10U) + (low & 0x3FFU);
}

/// Writes the one to four bytes of `code` (RFC 3629, section 3), and returns their end.
inline char* write_utf8(char* out, char32_t code) {
  const auto continuation = [&](unsigned shift) {
    return static_cast<char>(0x80U | ((code >> shift) & 0x3FU));
  };
  if (code < 0x80) {
    out[0] = static_cast<char>(code);
    return out + 1;
  }
  if (code < 0x800) {
    out[0] = static_cast<char>(0xC0U | (code >> 6U));
    out[1] = continuation(0);
    return out + 2;
  }
  if (code < 0x10000) {
    out[0] = static_cast<char>(0xE0U | (code >> 12U));
    out[1] = continuation(6);
    out[2] = continuation(0);
    return out + 3;
  }
  out[0] = static_cast<char>(0xF0U | (code >> 18U));
  out[1] = continuation(12);
  out[2] = continuation(6);
  out[3] = continuation(0);
  return out + 4;
}

inline void append_utf8(std::string& out, char32_t code) {
  std::array<char, 4> bytes{};
  out.append(bytes.data(), write_utf8(bytes.data(), code));
}

}  // namespace denbun::text
