#include "xml/reader.hpp"

#include <algorithm>

#include "support/text.hpp"
#include "xml/explain.hpp"
#include "xml/grammar.hpp"
#include "xml/repair.hpp"

namespace denbun::xml {
namespace {

/// False, with an error, unless the scan gave a whole Report.
bool has_report(const Scan& scan, Findings& findings) {
  if (scan.failure) {
    findings.error(scan.failure->id, scan.failure->position, scan.failure->message);
    return false;
  }
  const Node& root = *scan.tree.root;
  if (root.is("Report", report_namespace)) return true;
  report(findings, Severity::error, "schema.root", root,
         "the root is " + text::quoted(root.name) + " of namespace " + text::quoted(root.space->uri) +
             "; expected 'Report' of " + text::quoted(report_namespace));
  return false;
}

void copy_positions(const Node& from, Node& to) {
  to.line = from.line;
  to.column = from.column;
  Node* twin = to.first_child;
  for (const Node* child = from.first_child; child != nullptr && twin != nullptr;
       child = child->next, twin = twin->next) {
    copy_positions(*child, *twin);
  }
}

/// Whether order was the only fault, and Xerces' content models accept the new one. Xerces has validated each child
/// already, since it finds a child's declaration by name, wherever the child stands.
bool is_mended_by_order(const Scan& scan, const Grammar& grammar) {
  return !scan.has_undeclared && !scan.is_abridged &&
         std::ranges::all_of(scan.violations, [&](const Violation& violation) {
           return violation.mismatched != nullptr && violation.node != scan.tree.root &&
                  grammar.accepts_children(*violation.mismatched, *violation.node);
         });
}

/// Xerces judges the repaired document too, so nothing is bound on the repair's word.
void repair_and_revalidate(Scan& scan, const Grammar& grammar, const Limits& limits, Findings& findings) {
  repair(*scan.tree.root, grammar.content_models(), findings);
  if (is_mended_by_order(scan, grammar)) return scan.violations.clear();

  const std::string repaired = write(*scan.tree.root);
  Scan second = grammar.scan({repaired, {}, limits});
  if (second.failure) {
    second.failure->position = scan.tree.root->position();
  } else {
    copy_positions(*scan.tree.root, *second.tree.root);
  }
  scan = std::move(second);
}

bool is_header_part(const Node& node) {
  return node.is("Control", report_namespace) || node.is("Head", head_namespace);
}

bool is_in_header(const Node* node) {
  while (node->parent != nullptr && node->parent->parent != nullptr) node = node->parent;
  return is_header_part(*node);
}

struct Soundness {
  bool header = true;
  bool whole = true;
};

Soundness report_violations(const Scan& scan, const Grammar& grammar, Findings& findings) {
  Soundness sound;
  if (scan.violations.empty()) return sound;
  for (const Violation& violation : explain(scan, grammar.content_models())) {
    report(findings, Severity::error, violation.id, *violation.node, violation.message);
    sound = {sound.header && !is_in_header(violation.node), false};
  }
  return sound;
}

/// The wildcard for the body is lax: an element with no schema passes it unchecked. Returns the body if it was checked.
const Node* checked_body(const Node& root, Severity otherwise, Findings& findings) {
  const Node* checked = nullptr;
  for (const Node& child : root.children()) {
    if (is_header_part(child) || child.space->uri == report_namespace || child.space->uri.empty()) continue;
    if (child.is_declared && child.name == "Body") {
      checked = &child;
    } else {
      report(findings, otherwise, "schema.not-validated", child,
             "not validated: no schema is loaded for a body " + text::quoted(child.name) + " of namespace " +
                 text::quoted(child.space->uri));
    }
  }
  return checked;
}

}  // namespace

std::optional<Document> read(const input::Source& source, const Options& options, Findings& findings) {
  const Grammar& grammar = *Grammar::built_in();
  Scan scan = grammar.scan({source.text, source.start, options.limits, options.strict});
  if (!has_report(scan, findings)) return std::nullopt;
  if (!options.strict && (!scan.violations.empty() || scan.has_undeclared)) {
    repair_and_revalidate(scan, grammar, options.limits, findings);
    if (!has_report(scan, findings)) return std::nullopt;
  }
  const Node& root = *scan.tree.root;
  const Soundness sound = report_violations(scan, grammar, findings);
  const Node* body = checked_body(root, options.strict ? Severity::error : Severity::warning, findings);
  if (!sound.header || (options.strict && findings.has_error())) return std::nullopt;

  const Node* control = root.first_child;
  const Node* head = control == nullptr ? nullptr : control->next;
  if (head == nullptr || !control->is("Control", report_namespace) || !head->is("Head", head_namespace))
    return std::nullopt;
  return Document{std::move(scan.tree), control, head, sound.whole ? body : nullptr};
}

void validate(const input::Source& source, const Grammar& grammar, const Limits& limits, Findings& findings) {
  const Scan scan = grammar.scan(
      {.utf8 = source.text, .start = source.start, .limits = limits, .is_strict = true, .keeps_values = false});
  if (!has_report(scan, findings)) return;
  report_violations(scan, grammar, findings);
  checked_body(*scan.tree.root, Severity::error, findings);
}

}  // namespace denbun::xml
