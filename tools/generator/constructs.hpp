// Stops the generator at any construct of XML Schema for which it cannot write correct code.
#pragma once

#include <map>
#include <span>
#include <string>

#include "support/embedded.hpp"

namespace denbun::generator {

/// Where each named complex type is declared, as `file:line`, by its `{namespace}name`.
using Places = std::map<std::string, std::string, std::less<>>;

/// Throws `std::runtime_error` with the file, the line and the construct. Xerces' compiled schemas
/// have no line numbers, so this looks at the files' tags. It takes no meaning from them.
Places refuse_unsupported(std::span<const embedded::File> files);

}  // namespace denbun::generator
