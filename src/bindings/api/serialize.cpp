#include <denbun/bindings.hpp>

#include <sstream>

#include <xercesc/dom/DOM.hpp>
#include <xercesc/util/XMLUni.hpp>
#include <xercesc/validators/schema/SchemaSymbols.hpp>
#include <xsd/cxx/tree/error-handler.hxx>
#include <xsd/cxx/xml/dom/serialization-source.hxx>

#include "support/text.hpp"
#include "xml/tree.hpp"
#include "xml/xerces.hpp"

namespace denbun::bindings {
namespace {

namespace dom = xsd::cxx::xml::dom;

template <class Body>
void append_body(xercesc::DOMElement& root, const Document& document, std::string_view uri) {
  if (const auto* body = std::get_if<Body>(&document.body)) {
    const std::u16string wide_uri(uri.begin(), uri.end());
    xercesc::DOMElement* element = root.getOwnerDocument()->createElementNS(wide_uri.c_str(), u"Body");
    root.appendChild(element);
    element->setAttributeNS(xercesc::XMLUni::fgXMLNSURIName, u"xmlns", wide_uri.c_str());
    *element << *body;
  }
}

/// The generated code does not know `nillable`.
void mark_nil_target_time(xercesc::DOMElement& root) {
  auto* time = static_cast<xercesc::DOMElement*>(root.getElementsByTagNameNS(u"*", u"TargetDateTime")->item(0));
  while (time->hasChildNodes()) time->removeChild(time->getFirstChild());
  time->setAttributeNS(xercesc::SchemaSymbols::fgURI_XSI, u"xsi:nil", u"true");
}

}  // namespace

std::string serialize(const Document& document) {
  xml::start_xerces();
  jmx::xs::NamespaceInfomap prefixes;
  prefixes[""].name = xml::report_namespace;
  prefixes["jmx_ib"].name = xml::head_namespace;
  prefixes["jmx_eb"].name = text::concat({xml::report_namespace, "elementBasis1/"});
  const auto tree = jmx::serializeReport(document.report, prefixes, jmx::xs::Flags::dont_initialize);
  xercesc::DOMElement& root = *tree->getDocumentElement();
  if (is_nil(document.report.getHead().getTargetDateTime())) mark_nil_target_time(root);
  append_body<jmx::seis::Body>(root, document, xml::seismology_namespace);
  append_body<jmx::volc::Body>(root, document, xml::volcanology_namespace);
#ifdef DENBUN_HAS_WEATHER
  append_body<jmx::mete::Body>(root, document, xml::meteorology_namespace);
#endif

  std::ostringstream out;
  dom::ostream_format_target target(out);
  xsd::cxx::tree::error_handler<char> errors;
  dom::serialize(target, *tree, std::string("UTF-8"), errors, jmx::xs::Flags::dont_pretty_print);
  errors.throw_if_failed<jmx::xs::Serialization>();
  return std::move(out).str();
}

}  // namespace denbun::bindings
