// Turns an element's number, or its XML path, into a JSON path.

#include "lossless/sources.hpp"

#include <algorithm>

#include "lossless/shape.hpp"

namespace denbun::lossless {

std::size_t Sources::add_key(std::string_view key) {
  keys_.emplace_back(key);
  return keys_.size() - 1;
}

std::size_t Sources::add(const Source& source) {
  sources_.push_back(source);
  return sources_.size() - 1;
}

std::string Sources::json_path(std::size_t element) const {
  const Source& source = sources_[element];
  std::string path = source.parent ? json_path(*source.parent) : "";
  path += path_step(keys_[source.key]);
  if (source.index) path += '[' + std::to_string(*source.index) + ']';
  return path;
}

/// `step` is a local name, with a position from 1 among its namesakes if there are several.
std::optional<std::size_t> Sources::find(std::optional<std::size_t> parent,
                                         std::string_view step) const {
  const std::string_view name = step.substr(0, step.find('['));
  const std::string_view bracket = step.substr(name.size());
  int remaining = 1;
  if (bracket.size() >= 3)
    remaining = text::to_int(bracket.substr(1, bracket.size() - 2)).value_or(1);
  for (std::size_t element = parent.value_or(0); element < sources_.size(); ++element) {
    if (sources_[element].parent != parent) continue;
    const std::string_view key = keys_[sources_[element].key];
    if (split_qualified(key).value_or(Name{"", key}).local != name) continue;
    --remaining;
    if (remaining == 0) return element;
  }
  return std::nullopt;
}

std::string Sources::json_path(std::string_view xml_path) const {
  std::optional<std::size_t> element;
  for (const std::string_view step : text::split(xml_path, '/')) {
    if (step.empty()) continue;
    const std::optional<std::size_t> child = find(element, step);
    if (!child) break;
    element = child;
  }
  return element ? json_path(*element) : ".";
}

std::string path_step(std::string_view key) {
  constexpr std::size_t longest = 200;
  const auto is_plain = [](char c) { return text::is_letter(c) || text::is_digit(c) || c == '_'; };
  const bool is_identifier =
      !key.empty() && !text::is_digit(key[0]) && std::ranges::all_of(key, is_plain);
  const std::string shown = text::printable(key.substr(0, longest));
  return is_identifier ? '.' + shown : ".\"" + shown + '"';
}

}  // namespace denbun::lossless
