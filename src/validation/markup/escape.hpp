// Escapes text for the places where denbun writes XML.

#pragma once

#include <string>
#include <string_view>

namespace denbun::markup {

/// A reader turns a literal line break in an attribute into a space, so there it must be escaped.
enum class LineBreaks { kept, escaped };

/// Appends UTF-8 that XML allows, so that a reader gets the same characters back.
void append_escaped(std::string& out, std::string_view text, LineBreaks line_breaks);

/// Any bytes as text for a person to read. What XML does not allow is replaced.
std::string escaped(std::string_view bytes);

}  // namespace denbun::markup
