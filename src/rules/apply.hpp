#pragma once

#include <denbun/codes.hpp>
#include <denbun/header.hpp>

#include "xml/reader.hpp"

namespace denbun::rule {

/// Reports each breach of a rule in the parts of `document` that passed the schemas.
void apply(const xml::Document& document, const Header& header, const CodeTables& codes, Findings& findings);

}  // namespace denbun::rule
