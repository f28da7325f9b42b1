// Gives an undeclared element the declaration that admits anything, in the middle of a scan.
#include "xml/lax_scanner.hpp"

#include <xercesc/validators/schema/SchemaAttDef.hpp>
#include <xercesc/validators/schema/SchemaElementDecl.hpp>
#include <xercesc/validators/schema/SchemaSymbols.hpp>

namespace denbun::xml {

void LaxScanner::look_inside(const xercesc::XMLElementDecl& undeclared) {
  if (!undeclared.isDeclared()) {
    // Xerces validates the next element of this name by itself, with its xsi:type if it has one.
    auto& record =
        static_cast<xercesc::SchemaElementDecl&>(const_cast<xercesc::XMLElementDecl&>(undeclared));
    record.setCreateReason(xercesc::XMLElementDecl::Declared);
    record.setMiscFlags(xercesc::SchemaSymbols::XSD_NILLABLE);
    record.setAttWildCard(new xercesc::SchemaAttDef(u"", u"", static_cast<int>(fEmptyNamespaceId),
                                                    xercesc::XMLAttDef::Any_Any,
                                                    xercesc::XMLAttDef::ProcessContents_Lax));
  }
  if (fValidate) return;
  fValidate = true;
  fElemStack.setValidationFlag(true);
  fValidator->validateElement(&undeclared);
}

}  // namespace denbun::xml
