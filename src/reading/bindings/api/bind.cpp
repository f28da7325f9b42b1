// Reads a telegram into the generated classes.
#include <denbun/bindings.hpp>

#include "bindings/make.hpp"
#include "xml/reader.hpp"
#include "xml/xerces.hpp"

namespace denbun::bindings {

namespace {

void fill_document(Document& document, const xml::Document& tree) {
  binding::Origins origins;
  document.report.setControl(binding::make<jmx::Control>(*tree.control, origins));
  document.report.setHead(binding::make<jmx::ib::Head>(*tree.head, origins));
  if (tree.body == nullptr) return;
  const std::string_view uri = tree.body->space->uri;
  if (uri == xml::seismology_namespace)
    binding::fill(document.body.emplace<jmx::seis::Body>(), *tree.body, origins);
  if (uri == xml::volcanology_namespace)
    binding::fill(document.body.emplace<jmx::volc::Body>(), *tree.body, origins);
#ifdef DENBUN_HAS_WEATHER
  if (uri == xml::meteorology_namespace)
    binding::fill(document.body.emplace<jmx::mete::Body>(), *tree.body, origins);
#endif
}

}  // namespace

Result bind(std::string_view bytes, const Options& options) {
  xml::start_xerces();  // The caller may go on to use the generated classes with a DOM.
  Findings findings(options.limits.max_diagnostics);
  Result result;
  const std::optional<input::Source> source = input::open(bytes, options, findings);
  if (source && source->is_code) {
    findings.error("schema.not-validated", source->start,
                   "this is a code telegram, which has no XML bindings");
  } else if (source) {
    const std::optional<xml::Document> tree = xml::read_exactly(*source, options, findings);
    if (tree) fill_document(result.document.emplace(), *tree);
  }
  result.diagnostics = findings.take();
  return result;
}

}  // namespace denbun::bindings
