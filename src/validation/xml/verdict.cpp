// Turns the failures and violations of a scan into diagnostics.

#include "xml/verdict.hpp"

#include "support/text.hpp"
#include "xml/explain.hpp"

namespace denbun::xml {
namespace {

bool is_header_part(const Node& node) {
  return node.is("Control", report_namespace) || node.is("Head", head_namespace);
}

}  // namespace

bool has_report(const Scan& scan, Findings& findings) {
  if (scan.bad_location) {
    findings.add(
        Severity::warning, "schema.location", *scan.bad_location, {},
        "xsi:schemaLocation is not pairs of a namespace and a file; like any other, it is ignored");
  }
  if (scan.failure) {
    findings.error(scan.failure->id, scan.failure->position, scan.failure->message);
    return false;
  }
  const Node& root = *scan.tree.root;
  if (root.is(report_name, report_namespace)) return true;
  report(findings, Severity::error, "schema.root", root,
         "the root is " + text::quoted(root.name) + " of namespace " +
             text::quoted(root.space->uri) + "; expected 'Report' of " +
             text::quoted(report_namespace));
  return false;
}

Soundness report_violations(const Scan& scan, const ContentModels& models, Findings& findings) {
  Soundness sound;
  if (scan.violations.empty()) return sound;
  for (const Violation& violation : explain(scan, models)) {
    // What broken markup lacks has been reported as broken markup.
    const bool is_reported = violation.node->is_broken && violation.id == "schema.missing-element";
    if (!is_reported)
      report(findings, Severity::error, violation.id, *violation.node, violation.message);
    sound.whole = false;
    if (is_header_part(violation.node->part_of_root())) sound.header = false;
  }
  return sound;
}

const Node* checked_body(const Node& root, Severity otherwise, Findings& findings) {
  const Node* checked = nullptr;
  for (const Node& child : root.children()) {
    const bool is_foreign = child.space->uri != report_namespace && !child.space->uri.empty();
    if (is_header_part(child) || !is_foreign) continue;
    if (child.is_declared && child.name == body_name) {
      checked = &child;
    } else {
      report(findings, otherwise, "schema.not-validated", child,
             no_schema_message(child.name, child.space->uri));
    }
  }
  return checked;
}

void require_one_head_and_body(const Node& root, Findings& findings) {
  for (const std::string_view name : {std::string_view("Head"), body_name}) {
    std::size_t count = 0;
    for (const Node& child : root.children()) {
      if (!child.is(name)) continue;
      ++count;
      if (count > 1) {
        report(findings, Severity::error, "schema.too-many", child,
               text::quoted(name) + " is one too many: a telegram has one");
      }
    }
    if (count == 0) {
      report(findings, Severity::error, "schema.missing-element", root,
             "'Report' lacks the required " + text::quoted(name));
    }
  }
}

}  // namespace denbun::xml
