// Writes the generated classes back as XML, and validates that.
#include <denbun/bindings.hpp>

#include <algorithm>
#include <stdexcept>

#include "bindings/api/document.hpp"
#include "bindings/api/drafting.hpp"
#include "bindings/api/printer.hpp"
#include "xml/xerces.hpp"

namespace denbun::bindings {
namespace {

/// The limits guard against a stranger's bytes. This document is the caller's own.
constexpr std::size_t plenty = std::size_t{1} << 40U;
constexpr Limits no_limits{.max_bytes = plenty,
                           .max_depth = plenty,
                           .max_elements = plenty,
                           .max_attributes = plenty,
                           .max_unknown_names = plenty};

binding::Draft draft_document(const Document& document) {
  binding::Draft report =
      binding::draft_of(document.report, xml::report_name, xml::report_namespace);
  const std::string_view uri = jmx::body_namespaces[document.body.index()];
  std::visit(
      [&]<class Body>(const Body& body) {
        if constexpr (!std::same_as<Body, std::monostate>)
          report.children.push_back(binding::draft_of(body, xml::body_name, uri));
      },
      document.body);
  return report;
}

std::string print_document(const Document& document, Findings& findings) {
  const binding::Draft edited = draft_document(document);
  if (document.source.empty()) return binding::print(edited, {}, findings);

  const input::Source source{.text = document.source, .start = {}, .storage = nullptr};
  const Options options{.limits = no_limits};
  Findings reported_by_bind(0);
  const std::optional<xml::Document> bound = xml::read_exactly(source, options, reported_by_bind);
  Findings reported_again(0);
  const std::optional<xml::Tree> whole = xml::read_whole(source, nullptr, options, reported_again);
  // With a body that has no schema there is no whole tree, and nothing of that body to keep.
  if (!bound || !whole) return binding::print(edited, {}, findings);

  Document unedited;
  binding::fill_document(unedited, *bound);
  const binding::Draft before = draft_document(unedited);
  return binding::print(edited, {&before, whole->root}, findings);
}

}  // namespace

Conversion write(const Document& document) {
  xml::start_xerces();  // The runtime encodes binary values with it.
  Findings findings(no_limits.max_diagnostics);
  std::string xml = print_document(document, findings);
  Conversion written{std::nullopt, findings.take()};
  if (has_error(written.diagnostics)) return written;

  const Validation validation = validate(xml, no_limits);
  std::ranges::copy(validation.diagnostics, std::back_inserter(written.diagnostics));
  if (validation.verdict == Verdict::valid) written.text = std::move(xml);
  return written;
}

std::string serialize(const Document& document) {
  Conversion written = write(document);
  if (written.text) return std::move(*written.text);
  const auto error = std::ranges::find(written.diagnostics, Severity::error, &Diagnostic::severity);
  throw std::invalid_argument(text::concat(
      {"the document cannot be written: ", error->message, " (at ", error->path, ")"}));
}

}  // namespace denbun::bindings
