// Writes a draft as XML.
#pragma once

#include <string>

#include "bindings/api/pairing.hpp"

namespace denbun::binding {

/// What the classes cannot hold comes from `original`: the spelling of each unedited value, nil,
/// prefixes and extensions. Text that XML cannot hold is an error.
std::string print(const Draft& report, const Original& original, Findings& findings);

}  // namespace denbun::binding
