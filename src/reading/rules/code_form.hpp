// Gives a code telegram the shape of XML, so that a rule about meaning is written once for both
// forms.
#pragma once

#include <denbun/telegram.hpp>

#include "xml/tree.hpp"

namespace denbun::rule {

/// Whether a rule speaks of meaning that the code form has too.
bool applies_to_code(std::string_view rule_id);

/// The `Report` that would say the same, with only its `Body`. Every element is at `position`.
xml::Tree as_tree(const Eew& eew, Position position);

/// The header, with the warned regions as its headline.
Header with_headline(Header header, const Eew& eew);

}  // namespace denbun::rule
