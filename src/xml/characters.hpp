#pragma once

#include <string>
#include <string_view>

#include "support/text.hpp"

// The lexical rules of XML 1.0, for the readers that work without Xerces. JMA's names are ASCII.
namespace denbun::xml {

constexpr bool begins_name(char c) { return text::is_letter(c) || c == '_'; }
constexpr bool continues_name(char c) { return begins_name(c) || text::is_digit(c) || c == '-' || c == '.'; }

/// The name that `text` begins with, prefix included; empty if there is none.
std::string_view leading_name(std::string_view text);

enum class Within { text, attribute, cdata };

/// Appends character data with its references and line ends resolved. False if it is not well formed.
bool decode(std::string_view raw, Within within, std::string& out);

}  // namespace denbun::xml
