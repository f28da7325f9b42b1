// Applies the rules of JMA's manual to a telegram.
#pragma once

#include <denbun/codes.hpp>
#include <denbun/telegram.hpp>

#include "xml/reader.hpp"

namespace denbun::rule {

/// Reports each breach of a rule in the parts of `document` that passed the schemas.
void apply(const xml::Document& document, const Header& header, const CodeTables& codes,
           Findings& findings);

/// The same for a sound code telegram that begins at `start`, with the rules that speak of meaning.
void apply(const Telegram& telegram, Position start, const CodeTables& codes, Findings& findings);

}  // namespace denbun::rule
