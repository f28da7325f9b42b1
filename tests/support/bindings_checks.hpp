#pragma once

#include <denbun/bindings.hpp>
#include <xercesc/dom/DOM.hpp>
#include <xercesc/framework/MemBufInputSource.hpp>
#include <xercesc/parsers/XercesDOMParser.hpp>

#include "support/support.hpp"
#include "support/xml_tree.hpp"

namespace testing {

/// The tree that CodeSynthesis XSD's own constructors build from a Xerces DOM.
inline denbun::bindings::Document stock_document(const std::string& bytes) {
  xercesc::XercesDOMParser parser;
  parser.setDoNamespaces(true);
  parser.parse(xercesc::MemBufInputSource(reinterpret_cast<const XMLByte*>(bytes.data()),
                                          bytes.size(), "telegram"));
  const xercesc::DOMElement& root = *parser.getDocument()->getDocumentElement();
  const xercesc::DOMElement& body = *root.getLastElementChild();
  denbun::bindings::Document document{jmx::Report(root), {}};
  const std::u16string_view uri = body.getNamespaceURI();
  if (uri.ends_with(u"seismology1/")) document.body.emplace<jmx::seis::Body>(body);
  if (uri.ends_with(u"volcanology1/")) document.body.emplace<jmx::volc::Body>(body);
#ifdef DENBUN_HAS_WEATHER
  if (uri.ends_with(u"meteorology1/")) document.body.emplace<jmx::mete::Body>(body);
#endif
  return document;
}

/// Bindings to XML to bindings is valid and equal, and the tuned route's tree is the stock
/// parser's.
inline void check_bindings(const std::string& bytes) {
  const denbun::bindings::Result first = denbun::bindings::bind(bytes);
  BOOST_TEST_REQUIRE(first.document);
  BOOST_TEST_REQUIRE(first.document->body.index() != 0);
  const std::string written = serialize(*first.document);
  BOOST_TEST(ids(denbun::validate(written).diagnostics) == "");
  BOOST_TEST(XmlTree(written).elements().size() == XmlTree(bytes).elements().size());
  const denbun::bindings::Result second = denbun::bindings::bind(written, {.strict = true});
  BOOST_REQUIRE(second.document);
  BOOST_CHECK(serialize(*second.document) == written);

  BOOST_TEST(to_json(denbun::parse(written).telegram.value()) ==
             to_json(denbun::parse(bytes).telegram.value()));

  // The stock parser stops at an element that is out of order, so it gets those telegrams in schema
  // order.
  const denbun::bindings::Document classes_alone{first.document->report, first.document->body};
  BOOST_CHECK(serialize(stock_document(first.diagnostics.empty() ? bytes : written)) ==
              serialize(classes_alone));
}

}  // namespace testing
