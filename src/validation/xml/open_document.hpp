// Judges a telegram that begins inside XML which has not ended yet: could that XML be quoting it?

#pragma once

#include <cstddef>
#include <string_view>

namespace denbun::xml {

enum class Quotation {
  malformed,  ///< No: the XML breaks just where the telegram begins.
  invalid,    ///< Only against the schemas, which allow no such thing there.
  possible,
};

/// `xml` runs from the start of the document to past `start`, where the telegram begins.
Quotation could_quote(std::string_view xml, std::size_t start);

}  // namespace denbun::xml
