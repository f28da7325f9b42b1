#pragma once

#include <string>
#include <string_view>

#include "support/text.hpp"

namespace denbun {

/// Any bytes as the text of an XML element or attribute.
inline std::string xml_escaped(std::string_view raw) {
  const std::string safe = text::printable(raw);
  std::string out;
  for (std::string_view rest = safe; !rest.empty();) {
    // U+FFFE, U+FFFF
    const bool is_forbidden = rest.starts_with("\xEF\xBF\xBE") || rest.starts_with("\xEF\xBF\xBF");
    const char c = is_forbidden ? '?' : rest[0];
    out += c == '<'   ? "&lt;"
           : c == '>' ? "&gt;"
           : c == '&' ? "&amp;"
           : c == '"' ? "&quot;"
                      : std::string(1, c);
    rest.remove_prefix(is_forbidden ? 3 : 1);
  }
  return out;
}

}  // namespace denbun
