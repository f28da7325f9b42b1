// Escapes text for XML.

#include "markup/escape.hpp"

#include "support/text.hpp"

namespace denbun::markup {

void append_escaped(std::string& out, std::string_view text, LineBreaks line_breaks) {
  while (!text.empty()) {
    const bool is_c1 = text::begins_with_c1_control(text);
    if (is_c1) text.remove_prefix(1);  // Its second byte is its code.
    const char c = text[0];
    text.remove_prefix(1);
    // A parser changes raw tabs and line ends (XML 1.0, 2.11 and 3.3.3), and a terminal obeys DEL
    // and the C1 controls.
    const bool is_control = is_c1 || c == '\x7F' || c == '\t' || c == '\r';
    const bool is_escaped_break = c == '\n' && line_breaks == LineBreaks::escaped;
    if (c == '<') {
      out += "&lt;";
    } else if (c == '>') {
      out += "&gt;";
    } else if (c == '&') {
      out += "&amp;";
    } else if (c == '"') {
      out += "&quot;";
    } else if (is_control || is_escaped_break) {
      out += "&#" + std::to_string(static_cast<unsigned char>(c)) + ';';
    } else {
      out += c;
    }
  }
}

std::string escaped(std::string_view bytes) {
  const std::string printable = text::printable(bytes);
  std::string out;
  std::string_view rest = printable;
  while (!rest.empty()) {
    const std::string_view character = rest.substr(0, text::character_size(rest));
    const bool is_forbidden = character == "\uFFFE" || character == "\uFFFF";
    append_escaped(out, is_forbidden ? "?" : character, LineBreaks::escaped);
    rest.remove_prefix(character.size());
  }
  return out;
}

}  // namespace denbun::markup
