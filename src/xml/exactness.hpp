#pragma once

#include <string_view>

#include <xercesc/framework/XMLElementDecl.hpp>
#include <xercesc/validators/datatype/DatatypeValidator.hpp>

// Xerces 3.2 passes a few values that XML Schema forbids: a 60th second, a point with no digits after it, a duration
// field with no number, and padding around a union's string. Strict reading refuses them here. Their meaning is plain,
// so default reading does not.
namespace denbun::xml {

/// The type of the element's text if it is one that Xerces is lax about; else null.
xercesc::DatatypeValidator* lax_type_of(const xercesc::XMLElementDecl& declaration);

/// Whether `written`, which Xerces has passed as `type`, is one of those values.
bool is_wrongly_passed(xercesc::DatatypeValidator& type, std::u16string_view written);

}  // namespace denbun::xml
