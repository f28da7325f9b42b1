// Indents by two spaces, as jq does.

#include "json/indent.hpp"

namespace denbun::json {

namespace {

/// The size of the string that `json` begins with, quotes included.
std::size_t string_size(std::string_view json) {
  std::size_t end = 1;
  while (json[end] != '"') end += json[end] == '\\' ? 2U : 1U;
  return end + 1;
}

void start_line(std::string& out, std::size_t depth) {
  out += '\n';
  out.append(2 * depth, ' ');
}

}  // namespace

std::string indented(std::string_view compact) {
  std::string out;
  std::size_t depth = 0;
  while (!compact.empty()) {
    std::string_view token = compact.substr(0, 1);
    if (token == "\"") token = compact.substr(0, string_size(compact));
    if (compact.starts_with("{}") || compact.starts_with("[]")) token = compact.substr(0, 2);
    compact.remove_prefix(token.size());

    const bool opens = token == "{" || token == "[";
    const bool closes = token == "}" || token == "]";
    if (closes) {
      --depth;
      start_line(out, depth);
    }
    out += token;
    if (opens) ++depth;
    if (opens || token == ",") start_line(out, depth);
    if (token == ":") out += ' ';
  }
  return out;
}

}  // namespace denbun::json
