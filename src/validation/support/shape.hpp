// Matches text against a pattern of digits, such as `##:##`.
//
// In a shape, `#` is a digit, `?` a digit or a slash, `@` a digit or a capital, and `*` anything.
// Any other character stands for itself.

#pragma once

#include <string_view>

#include "support/text.hpp"

namespace denbun::text {

constexpr bool fits_shape(char c, char wanted) {
  switch (wanted) {
    case '#': return is_digit(c);
    case '?': return is_digit(c) || c == '/';
    case '@': return is_digit(c) || is_upper(c);
    case '*': return true;
    default: return c == wanted;
  }
}

/// Inlined, so that the compiler unrolls it for a constant shape.
[[gnu::always_inline]] constexpr bool has_shape(std::string_view text, std::string_view shape) {
  if (text.size() != shape.size()) return false;
  bool fits = true;
  for (std::size_t i = 0; i < shape.size(); ++i) fits &= fits_shape(text[i], shape[i]);
  return fits;
}

}  // namespace denbun::text
