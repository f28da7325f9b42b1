// Writes the generated classes back as XML.
#include <denbun/bindings.hpp>

#include <algorithm>
#include <locale>
#include <sstream>

#include <xercesc/dom/DOM.hpp>
#include <xercesc/util/XMLUni.hpp>
#include <xercesc/validators/schema/SchemaSymbols.hpp>
#include <xsd/cxx/tree/error-handler.hxx>
#include <xsd/cxx/xml/dom/serialization-source.hxx>

#include "support/text.hpp"
#include "xml/content_model.hpp"
#include "xml/xerces.hpp"

namespace denbun::bindings {
namespace {

namespace dom = xsd::cxx::xml::dom;

template <class Body>
void append_body(xercesc::DOMElement& root, const Document& document, std::string_view uri) {
  if (const auto* body = std::get_if<Body>(&document.body)) {
    const std::u16string wide_uri = xml::widened(uri);
    xercesc::DOMElement* element =
        root.getOwnerDocument()->createElementNS(wide_uri.c_str(), u"Body");
    root.appendChild(element);
    element->setAttributeNS(xercesc::XMLUni::fgXMLNSURIName, u"xmlns", wide_uri.c_str());
    *element << *body;
  }
}

/// The generated code does not know `nillable`.
void mark_nil_target_time(xercesc::DOMElement& root) {
  auto* time = static_cast<xercesc::DOMElement*>(
      root.getElementsByTagNameNS(u"*", u"TargetDateTime")->item(0));
  while (time->hasChildNodes()) time->removeChild(time->getFirstChild());
  time->setAttributeNS(xercesc::SchemaSymbols::fgURI_XSI, u"xsi:nil", u"true");
}

/// The runtime writes integers and times through the global locale. This takes its punctuation out
/// again.
void delocalise(xercesc::DOMNode& node, const xml::SimpleType* type) {
  using enum xml::Lexical;
  if (type == nullptr) return;
  const bool has_integers =
      type->lexical == integer || type->lexical == date_time || type->lexical == duration;
  if (!has_integers) return;
  const std::locale global;
  const auto& marks = std::use_facet<std::numpunct<char>>(global);
  if (marks.grouping().empty()) return;
  const std::u16string written = node.getTextContent();
  // Seconds alone are written in the classic locale, so a point among them is a decimal point.
  std::size_t seconds = written.size();
  if (type->lexical == date_time) seconds = written.find(u':', written.find(u':') + 1);
  if (type->lexical == duration && written.ends_with(u'S')) seconds = written.find_last_of(u"THM");
  const std::size_t zone = written.find_first_of(u"+-", seconds);
  std::u16string digits;
  for (std::size_t i = 0; i < written.size(); ++i) {
    const bool is_separator = written[i] == static_cast<char16_t>(marks.thousands_sep());
    const bool is_in_seconds = i > seconds && i < zone;
    if (!is_separator || is_in_seconds) digits += written[i];
  }
  node.setTextContent(digits.c_str());
}

void delocalise(xercesc::DOMElement& element, const xml::ContentModel& model) {
  delocalise(element, model.text);
  for (const xml::AttributeUse& use : model.attributes) {
    xercesc::DOMAttr* attribute = element.getAttributeNode(xml::widened(use.name).c_str());
    if (attribute != nullptr) delocalise(*attribute, use.type);
  }
  for (xercesc::DOMElement* child = element.getFirstElementChild(); child != nullptr;
       child = child->getNextElementSibling()) {
    const std::string name = xml::to_utf8(child->getLocalName());
    const std::string uri = xml::to_utf8(child->getNamespaceURI());
    const xml::Namespace space{uri, {}};
    xml::Node node;
    node.name = name;
    node.space = &space;
    const xml::Slot* slot = model.slot_for(node);
    if (slot == nullptr) continue;
    if (const xml::ContentModel* content = xml::built_in_models.of_child(*slot, node))
      delocalise(*child, *content);
  }
}

}  // namespace

std::string serialize(const Document& document) {
  xml::start_xerces();
  jmx::xs::NamespaceInfomap prefixes;
  prefixes[""].name = xml::report_namespace;
  prefixes["jmx_ib"].name = xml::head_namespace;
  prefixes["jmx_eb"].name = text::concat({xml::report_namespace, "elementBasis1/"});
  const auto tree =
      jmx::serializeReport(document.report, prefixes, jmx::xs::Flags::dont_initialize);
  xercesc::DOMElement& root = *tree->getDocumentElement();
  if (is_nil(document.report.getHead().getTargetDateTime())) mark_nil_target_time(root);
  append_body<jmx::seis::Body>(root, document, xml::seismology_namespace);
  append_body<jmx::volc::Body>(root, document, xml::volcanology_namespace);
#ifdef DENBUN_HAS_WEATHER
  append_body<jmx::mete::Body>(root, document, xml::meteorology_namespace);
#endif

  const xml::Slot* report =
      xml::built_in_models.globals.slot_for(xml::report_name, xml::report_namespace);
  delocalise(root, *report->content);

  std::ostringstream out;
  dom::ostream_format_target target(out);
  xsd::cxx::tree::error_handler<char> errors;
  dom::serialize(target, *tree, std::string("UTF-8"), errors, jmx::xs::Flags::dont_pretty_print);
  errors.throw_if_failed<jmx::xs::Serialization>();
  return std::move(out).str();
}

}  // namespace denbun::bindings
