#pragma once

#include <type_traits>
#include <utility>

#include <denbun/denbun.hpp>

/// Whether the enumerators have the values 0, 1, 2 and so on.
template <class... Enum>
constexpr bool count_from_zero(Enum... enumerators) {
  int expected = 0;
  return ((static_cast<int>(enumerators) == expected++) && ...);
}

/// Whether each enumerator comes straight after the one before it.
template <class Enum, class... Later>
constexpr bool follow(Enum first, Later... later) {
  int expected = static_cast<int>(first);
  return ((static_cast<int>(later) == ++expected) && ...);
}

/// Compiles only if the members have these types, and holds only if an initialiser list can still
/// begin with them.
template <class Struct, class... Member>
constexpr bool begins_with(std::type_identity_t<Member> Struct::*... /*members*/) {
  return requires { Struct{std::declval<Member>()...}; };
}
