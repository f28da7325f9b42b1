// Finds the name of an enumerator, for the functions `to_string`.
#pragma once

#include <cstddef>
#include <string_view>

namespace denbun {

/// `names` has the enumerators in their order, with one space between them. The result is empty for
/// a value that is no enumerator.
template <class Enum>
constexpr std::string_view enumerator_name(Enum value, std::string_view names) {
  for (auto before = static_cast<std::size_t>(value); before > 0; --before) {
    const std::size_t space = names.find(' ');
    if (space == std::string_view::npos) return {};
    names.remove_prefix(space + 1);
  }
  return names.substr(0, names.find(' '));
}

}  // namespace denbun
