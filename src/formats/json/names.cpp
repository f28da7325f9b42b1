// The names of the enumerators of JSON.
#include <denbun/json.hpp>

#include "support/enum_names.hpp"

namespace denbun {

std::string_view to_string(JsonStyle style) { return enumerator_name(style, "compact pretty"); }

}  // namespace denbun
