#include <denbun/bindings.hpp>

#include "bindings/make.hpp"
#include "xml/reader.hpp"
#include "xml/xerces.hpp"

namespace denbun::bindings {

Result bind(std::string_view bytes, const Options& options) {
  xml::start_xerces();  // The caller may go on to use the generated classes with a DOM.
  Findings findings(options.limits.max_diagnostics);
  Result result;
  const std::optional<input::Source> source = input::open(bytes, options, findings);
  if (source && source->is_code) {
    findings.error("schema.not-validated", source->start,
                   "this is a code telegram, which has no XML bindings");
  } else if (const auto tree =
                 source ? xml::read_exactly(*source, options, findings) : std::nullopt) {
    binding::Origins origins;
    Document& document = result.document.emplace();
    document.report.setControl(binding::make<jmx::Control>(*tree->control, origins));
    document.report.setHead(binding::make<jmx::ib::Head>(*tree->head, origins));
    const std::string_view body = tree->body == nullptr ? "" : tree->body->space->uri;
    if (body == xml::seismology_namespace)
      binding::fill(document.body.emplace<jmx::seis::Body>(), *tree->body, origins);
    if (body == xml::volcanology_namespace)
      binding::fill(document.body.emplace<jmx::volc::Body>(), *tree->body, origins);
#ifdef DENBUN_HAS_WEATHER
    if (body == xml::meteorology_namespace)
      binding::fill(document.body.emplace<jmx::mete::Body>(), *tree->body, origins);
#endif
  }
  result.diagnostics = findings.take();
  return result;
}

}  // namespace denbun::bindings
