// Starts Xerces, and converts its strings.
#pragma once

#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include <xercesc/util/RefArrayVectorOf.hpp>
#include <xercesc/util/XercesDefs.hpp>

namespace denbun::xml {

static_assert(std::is_same_v<XMLCh, char16_t>,
              "Xerces-C++ must be built with char16_t, as Debian's is");

/// Takes one count on Xerces and keeps it, so that a host's own Initialize and Terminate leave the
/// grammars alive.
void start_xerces();

/// The result lies in `room`, which grows as needed. `XMLString::transcode` would use the locale's
/// code page.
std::string_view to_utf8(std::u16string_view text, std::string& room);

/// For names and namespaces, which are ASCII in JMA's schemas.
inline std::u16string widened(std::string_view ascii) { return {ascii.begin(), ascii.end()}; }

/// Null gives the empty string.
std::string to_utf8(const XMLCh* text);

/// Null gives no strings.
std::vector<std::string> to_utf8(const xercesc::RefArrayVectorOf<XMLCh>* texts);

}  // namespace denbun::xml
