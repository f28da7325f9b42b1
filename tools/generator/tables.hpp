// Writes the description of the schemas as constants, so that the library need not compile them.
#pragma once

#include <string>

#include "xml/content_model.hpp"

namespace denbun::generator {

/// The text as a C++ string literal.
std::string literal(std::string_view text);

/// The source that defines `xml::built_in_models`.
std::string tables_source(const xml::ContentModels& models);

}  // namespace denbun::generator
