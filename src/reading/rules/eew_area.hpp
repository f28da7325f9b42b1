// Reads the kind code of an area in an early warning, whose first digit is 1 for a warning.
#pragma once

#include <string_view>

#include "rules/rule.hpp"

namespace denbun::rule {

inline std::string_view kind_of(Element area) { return area["Category/Kind/Code"].text(); }

inline bool is_warned(Element area) { return kind_of(area).starts_with('1'); }

}  // namespace denbun::rule
