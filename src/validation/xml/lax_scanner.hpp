// Makes Xerces look inside extension elements, as XML Schema asks.
#pragma once

#include <xercesc/internal/SGXMLScanner.hpp>
#include <xercesc/validators/schema/SchemaValidator.hpp>

namespace denbun::xml {

/// A lax wildcard admits an element that no schema declares. Whatever is declared below that
/// element must still be valid (XML Schema 1.0, 3.3.4), but Xerces skips all of it.
class LaxScanner final : public xercesc::SGXMLScanner {
 public:
  explicit LaxScanner(xercesc::GrammarResolver& resolver) : SGXMLScanner(nullptr, &resolver) {}

  [[nodiscard]] xercesc::SchemaValidator& validator() {
    return *static_cast<xercesc::SchemaValidator*>(getValidator());
  }

  /// False inside an element that Xerces skips.
  [[nodiscard]] bool is_validating() const { return fValidate; }

  /// Goes on as if the undeclared element whose start tag was just read were declared with no type.
  /// This changes the scanner's own record of that name, so it must read no other document.
  void look_inside(const xercesc::XMLElementDecl& undeclared);
};

}  // namespace denbun::xml
