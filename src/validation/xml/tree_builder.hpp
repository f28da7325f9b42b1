// Builds a tree from Xerces' events.
#pragma once

#include <array>
#include <map>
#include <set>
#include <string>
#include <vector>

#include <xercesc/framework/XMLDocumentHandler.hpp>
#include <xercesc/framework/XMLErrorReporter.hpp>

#include "xml/exactness.hpp"
#include "xml/lax_scanner.hpp"
#include "xml/scan.hpp"

namespace denbun::xml {

/// Turns one document's scanner events into a Scan. Throws Failure when a limit is passed.
class TreeBuilder final : public xercesc::XMLDocumentHandler, public xercesc::XMLErrorReporter {
 public:
  TreeBuilder(LaxScanner& scanner, const ScanRequest& request, bool looks_inside_extensions,
              Scan& scan);

  void startElement(const xercesc::XMLElementDecl& declaration, unsigned uri_id,
                    const XMLCh* prefix, const xercesc::RefVectorOf<xercesc::XMLAttr>& attributes,
                    XMLSize_t attribute_count, bool is_empty, bool is_root) override;
  void endElement(const xercesc::XMLElementDecl& declaration, unsigned uri_id, bool is_root,
                  const XMLCh* prefix) override;
  void docCharacters(const XMLCh* characters, XMLSize_t length, bool is_cdata) override;
  void error(unsigned code, const XMLCh* domain, ErrTypes type, const XMLCh* message,
             const XMLCh* system_id, const XMLCh* public_id, XMLFileLoc line,
             XMLFileLoc column) override;

  void ignorableWhitespace(const XMLCh*, XMLSize_t, bool) override { mark(); }
  void docComment(const XMLCh*) override { mark(); }
  void docPI(const XMLCh*, const XMLCh*) override { mark(); }
  void XMLDecl(const XMLCh*, const XMLCh*, const XMLCh*, const XMLCh*) override { mark(); }
  void startDocument() override {}
  void endDocument() override {}
  void resetDocument() override {}
  void resetErrors() override {}
  void startEntityReference(const xercesc::XMLEntityDecl&) override {}
  void endEntityReference(const xercesc::XMLEntityDecl&) override {}

 private:
  struct OpenElement {
    Node* node = nullptr;
    Node* last_child = nullptr;
    std::size_t text_start = 0;  // In text_.
    bool is_validated = false;
    bool must_be_text = false;  // Its xsi:type says so, and Xerces would let children pass.
  };
  struct KnownName {
    const xercesc::XMLElementDecl* declaration = nullptr;
    std::string_view name;
  };
  struct KnownNamespace {
    unsigned uri_id = 0;
    std::u16string prefix;
    const Namespace* space = nullptr;
  };

  void open(Node& node);
  /// Has an undeclared element validated as far as the schemas reach.
  void enter_extension(const xercesc::XMLElementDecl& declaration, const Node& node);
  void judge_named_type(const xercesc::XMLElementDecl& declaration, const Node& node);
  /// Judges what Xerces gets wrong in a start tag.
  void judge_attributes(const xercesc::XMLElementDecl& declaration,
                        const xercesc::RefVectorOf<xercesc::XMLAttr>& attributes, const Node& node);
  /// Notes where the scanner is, which is where a tag that comes next begins.
  void mark();
  [[nodiscard]] Position in_file(XMLFileLoc line, XMLFileLoc column) const;
  void enforce_limits(std::size_t attribute_count) const;
  void enforce_name_limit(std::string_view name) const;
  std::string_view copy(const XMLCh* text);
  std::string_view name_of(const xercesc::XMLElementDecl& declaration);
  const Namespace* namespace_of(unsigned uri_id, const XMLCh* prefix);
  Attribute read_attribute(const xercesc::XMLAttr& attribute);
  /// Xerces reports a violation just before the event that it belongs to.
  void assign_violations(const Node* node);

  LaxScanner& scanner_;
  const ScanRequest& request_;
  bool looks_inside_extensions_;
  Scan& scan_;
  Position mark_;
  std::vector<OpenElement> open_;
  // By the declaration's address; a collision only costs a second copy.
  std::array<KnownName, 127> names_{};
  std::vector<KnownNamespace> namespaces_;
  std::map<unsigned, std::string_view> uris_;
  // Xerces keeps them in a table that never grows.
  std::set<const xercesc::XMLElementDecl*> undeclared_;
  std::string text_;
  std::string scratch_;
  xercesc::DatatypeValidator* lax_type_ = nullptr;  // Of the innermost element.
  std::u16string lax_text_;
  bool has_odd_nil_ = false;
  bool is_nil_ = false;

  std::size_t assigned_violations_ = 0;
};

}  // namespace denbun::xml
