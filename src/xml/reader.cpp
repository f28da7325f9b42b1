#include "xml/reader.hpp"

#include <algorithm>

#include "support/text.hpp"
#include "xml/accept.hpp"
#include "xml/explain.hpp"
#include "xml/grammar.hpp"
#include "xml/recover.hpp"
#include "xml/repair.hpp"
#include "xml/salvage.hpp"

namespace denbun::xml {
namespace {

/// False, with an error, unless the scan gave a whole Report.
bool has_report(const Scan& scan, Findings& findings) {
  if (scan.bad_location) {
    findings.add(Severity::warning, "schema.location", *scan.bad_location, {},
                 "xsi:schemaLocation is not pairs of a namespace and a file; like any other, it is ignored");
  }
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

void copy_marks(const Node& from, Node& to) {
  to.line = from.line;
  to.column = from.column;
  to.has_loss = from.has_loss;
  to.is_broken = from.is_broken;
  Node* twin = to.first_child;
  for (const Node* child = from.first_child; child != nullptr && twin != nullptr;
       child = child->next, twin = twin->next) {
    copy_marks(*child, *twin);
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

/// Has Xerces judge a tree that was changed or recovered.
Scan rescan(const Node& root, const Grammar& grammar, const Limits& limits) {
  const std::string written = write(root);
  Scan scan = grammar.scan({written, {}, limits});
  scan.bad_location.reset();
  if (scan.failure) {
    scan.failure->position = root.position();
  } else {
    copy_marks(root, *scan.tree.root);
  }
  return scan;
}

/// Xerces judges the repaired document too, so nothing is bound on the repair's word. Returns whether it skipped
/// anything.
bool repair_and_revalidate(Scan& scan, const Grammar& grammar, const Limits& limits, Findings& findings) {
  const bool has_skipped = repair(*scan.tree.root, grammar.content_models(), findings);
  if (is_mended_by_order(scan, grammar)) {
    scan.violations.clear();
  } else {
    scan = rescan(*scan.tree.root, grammar, limits);
  }
  return has_skipped;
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

Soundness report_violations(const Scan& scan, const ContentModels& models, Findings& findings) {
  Soundness sound;
  if (scan.violations.empty()) return sound;
  for (const Violation& violation : explain(scan, models)) {
    // What broken markup lacks has been reported as that.
    if (!violation.node->is_broken || violation.id != "schema.missing-element")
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

const Node* part_named(const Node& root, std::string_view name, std::string_view uri) {
  for (const Node& child : root.children()) {
    if (child.is(name, uri)) return &child;
  }
  return nullptr;
}

/// Xerces is not even started for what the accept path takes.
Scan first_scan(const ScanRequest& request, bool may_accept) {
  std::optional<Tree> accepted = may_accept ? accept(request, built_in_models) : std::nullopt;
  return accepted ? Scan{.tree = std::move(*accepted), .is_accepted = true} : Grammar::built_in()->scan(request);
}

std::optional<Document> read_document(const input::Source& source, const Options& options, bool salvages,
                                      Findings& findings) {
  const ScanRequest request{source.text, source.start, options.limits, options.strict};
  Scan scan = first_scan(request, !options.forces_xerces);
  const bool is_recovered = salvages && scan.failure && !scan.failure->id.starts_with("limit.");
  if (is_recovered) {
    const Tree recovered = recover(request, *scan.failure, findings);
    if (recovered.root == nullptr || recovered.root->first_child == nullptr) return std::nullopt;
    scan = rescan(*recovered.root, *Grammar::built_in(), options.limits);
  }
  if (!has_report(scan, findings)) return std::nullopt;
  bool has_skipped = false;
  if (scan.is_accepted) {
    repair(*scan.tree.root, built_in_models, findings);  // Only the order can be wrong, and the counts have passed.
  } else if (!options.strict && (!scan.violations.empty() || scan.has_undeclared)) {
    has_skipped = repair_and_revalidate(scan, *Grammar::built_in(), options.limits, findings);
    if (!has_report(scan, findings)) return std::nullopt;
  }
  const Node& root = *scan.tree.root;
  const Soundness sound = report_violations(scan, built_in_models, findings);
  if (salvages && !sound.whole) salvage(scan, built_in_models);
  const Node* body = checked_body(root, options.strict ? Severity::error : Severity::warning, findings);
  const Node* control = part_named(root, "Control", report_namespace);
  const Node* head = part_named(root, "Head", head_namespace);
  if (control == nullptr || head == nullptr || (!sound.header && !salvages) || (options.strict && findings.has_error()))
    return std::nullopt;
  return Document{std::move(scan.tree),
                  control,
                  head,
                  sound.whole || salvages ? body : nullptr,
                  has_skipped,
                  sound.header && !is_recovered,
                  sound.whole && !is_recovered};
}

}  // namespace

std::optional<Document> read_exactly(const input::Source& source, const Options& options, Findings& findings) {
  return findings.has_error() ? std::nullopt : read_document(source, options, false, findings);
}

std::optional<Document> read(const input::Source& source, const Options& options, Findings& findings) {
  return read_document(source, options, !options.strict, findings);
}

void validate(const input::Source& source, const Grammar* grammar, const Limits& limits, Findings& findings) {
  const ScanRequest request{
      .utf8 = source.text, .start = source.start, .limits = limits, .is_strict = true, .keeps_values = false};
  const Scan scan = grammar != nullptr ? grammar->scan(request) : first_scan(request, true);
  if (!has_report(scan, findings)) return;
  if (!scan.violations.empty())
    report_violations(scan, grammar != nullptr ? grammar->content_models() : built_in_models, findings);
  checked_body(*scan.tree.root, Severity::error, findings);
}

}  // namespace denbun::xml
