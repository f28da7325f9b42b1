// Lays JSON out for a person.

#pragma once

#include <string>
#include <string_view>

namespace denbun::json {

/// Puts white space between the tokens of compact JSON, and leaves the tokens as they are.
std::string indented(std::string_view compact);

}  // namespace denbun::json
