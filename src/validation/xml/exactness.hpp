// Xerces 3.2 passes a few values that XML Schema forbids: a 60th second, a point with no digits
// after it, a duration field with no number, padding around a union's string, and white space in a
// nil element. Strict reading refuses them here. Their meaning is plain, so default reading does
// not. A float with no digit has no meaning, and is always refused.
#pragma once

#include <string_view>

#include <xercesc/framework/XMLAttr.hpp>
#include <xercesc/framework/XMLElementDecl.hpp>
#include <xercesc/validators/datatype/DatatypeValidator.hpp>

namespace denbun::xml {

/// The type of the element's text if it is one that Xerces is lax about; else null.
xercesc::DatatypeValidator* lax_type_of(const xercesc::XMLElementDecl& declaration, bool is_strict);

/// Whether `written`, which Xerces has passed as `type`, is one of those values.
bool is_wrongly_passed(xercesc::DatatypeValidator& type, std::u16string_view written,
                       bool is_strict, bool is_nil);
bool is_wrongly_passed(const xercesc::XMLElementDecl& owner, const xercesc::XMLAttr& attribute);

bool is_nillable(const xercesc::XMLElementDecl& declaration);

}  // namespace denbun::xml
