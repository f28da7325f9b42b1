// The types of values in the schemas, as the fast validator checks them.
#pragma once

#include <span>
#include <string_view>

namespace denbun::xml {

enum class Lexical {
  unsupported,
  text,
  token,
  word,
  uri,
  date_time,
  duration,
  floating,
  integer,
  choice,
  list
};

struct SimpleType {
  Lexical lexical = Lexical::unsupported;
  int min = 0;  ///< Of an integer.
  int max = 0;
  std::span<const std::string_view> words = {};
  std::span<const SimpleType* const> members = {};  ///< Of a choice; or a list's one item type.
};

/// Whether `written` is valid and in the everyday form that JMA writes. False does not mean
/// invalid.
bool is_plainly_valid(const SimpleType& type, std::string_view written);

}  // namespace denbun::xml
