// Indents by two spaces, as jq does.

#include "json/indent.hpp"

namespace denbun::json {

std::string indented(std::string_view compact) {
  std::string out;
  std::size_t depth = 0;
  const auto new_line = [&] { (out += '\n').append(2 * depth, ' '); };
  bool is_in_string = false;
  for (std::size_t i = 0; i < compact.size(); ++i) {
    const char c = compact[i];
    if (!is_in_string && (c == '}' || c == ']')) {
      --depth;
      if (compact[i - 1] != '{' && compact[i - 1] != '[') new_line();
    }
    out += c;
    if (c == '"') is_in_string = !is_in_string;
    if (c == '\\') out += compact[++i];
    if (is_in_string) continue;
    if (c == ':') out += ' ';
    if (c == '{' || c == '[') ++depth;
    if (c == ',' || ((c == '{' || c == '[') && compact[i + 1] != '}' && compact[i + 1] != ']'))
      new_line();
  }
  return out;
}

}  // namespace denbun::json
