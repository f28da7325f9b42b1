// The rules of XML 1.0 for names and character data, for the readers that work without Xerces.

#pragma once

#include <string>
#include <string_view>

#include "support/text.hpp"

namespace denbun::xml {

/// The start of `name` that is a name as JMA writes them: ASCII, with at most one prefix. It may be
/// empty.
std::string_view plain_part_of(std::string_view name);

enum class Within { text, attribute, cdata };

/// Appends character data with its references and line ends resolved. False if it is not well
/// formed.
bool decode(std::string_view raw, Within within, std::string& out);

/// Whether the text is UTF-8, and has only characters that XML allows.
inline bool is_xml_text(std::string_view text) {
  std::string unused;
  return decode(text, Within::cdata, unused);
}

}  // namespace denbun::xml
