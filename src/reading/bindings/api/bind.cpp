// Reads a telegram into the generated classes.
#include <denbun/bindings.hpp>

#include "bindings/api/document.hpp"
#include "bindings/make.hpp"
#include "xml/xerces.hpp"

namespace denbun::binding {
namespace {

/// Makes the alternative that has the body's namespace. It tries each from `index` on.
template <std::size_t index = 1>
void fill_body(jmx::AnyBody& body, const xml::Node& node, Origins& origins) {
  if constexpr (index < std::variant_size_v<jmx::AnyBody>) {
    if (node.space->uri == jmx::body_namespaces[index])
      return fill(body.emplace<index>(), node, origins);
    fill_body<index + 1>(body, node, origins);
  }
}

}  // namespace

void fill_document(bindings::Document& document, const xml::Document& tree) {
  Origins origins;
  document.report.setControl(make<jmx::Control>(*tree.control, origins));
  document.report.setHead(make<jmx::ib::Head>(*tree.head, origins));
  if (tree.body != nullptr) fill_body(document.body, *tree.body, origins);
}

}  // namespace denbun::binding

namespace denbun::bindings {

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
    if (tree) {
      binding::fill_document(result.document.emplace(), *tree);
      result.document->source = source->text;
    }
  }
  result.diagnostics = findings.take();
  return result;
}

}  // namespace denbun::bindings
