// Xerces 3.2 passes a few values that XML Schema forbids: a 60th second, a point with no digits
// after it, a duration field with no number, padding around a union's string, and white space in a
// nil element. Strict reading refuses them here. Their meaning is plain, so default reading does
// not. A float with no digit has no meaning, and is always refused.
#pragma once

#include <optional>
#include <string_view>

#include <xercesc/framework/XMLAttr.hpp>
#include <xercesc/framework/XMLElementDecl.hpp>
#include <xercesc/validators/datatype/DatatypeValidator.hpp>
#include <xercesc/validators/schema/SchemaValidator.hpp>

#include "xml/tree.hpp"

namespace denbun::xml {

/// `type` if it is one that Xerces is lax about; else null.
xercesc::DatatypeValidator* if_lax(xercesc::DatatypeValidator* type, bool is_strict);

/// Whether `written`, which Xerces has passed as `type`, is one of those values.
bool is_wrongly_passed(xercesc::DatatypeValidator& type, std::u16string_view written,
                       bool is_strict, bool is_nil);
bool is_wrongly_passed(const xercesc::XMLElementDecl& owner, const xercesc::XMLAttr& attribute);

bool is_nillable(const xercesc::XMLElementDecl& declaration);

struct TypeName {
  std::string_view uri;
  std::string_view local;

  bool operator==(const TypeName&) const = default;
};

/// What the element's `xsi:type` names, if it has one.
std::optional<TypeName> type_named_by(const Node& node);

/// Whether the `named` type, which `validator` has just taken, may stand for the declared one.
/// Xerces lets a simple type stand for a complex one, and a list for the type of its items.
bool is_derived(const TypeName& named, const xercesc::SchemaValidator& validator,
                const xercesc::XMLElementDecl& declaration);

}  // namespace denbun::xml
