#include "xml/reader.hpp"

#include <algorithm>
#include <array>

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

/// Whether order was the only fault, and Xerces' content models accept the new one. Xerces has
/// validated each child already, since it finds a child's declaration by name, wherever the child
/// stands.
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

/// Xerces judges the repaired document too, so nothing is bound on the repair's word. Returns
/// whether it skipped anything.
bool repair_and_revalidate(Scan& scan, const Grammar& grammar, const Limits& limits,
                           Findings& findings, std::string_view fate) {
  const bool has_skipped = repair(*scan.tree.root, grammar.content_models(), findings, fate);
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

/// The wildcard for the body is lax: an element with no schema passes it unchecked. Returns the
/// body if it was checked.
const Node* checked_body(const Node& root, Severity otherwise, Findings& findings) {
  const Node* checked = nullptr;
  for (const Node& child : root.children()) {
    if (is_header_part(child) || child.space->uri == report_namespace || child.space->uri.empty())
      continue;
    if (child.is_declared && child.name == body_name) {
      checked = &child;
    } else {
      report(findings, otherwise, "schema.not-validated", child,
             no_schema_message(child.name, child.space->uri));
    }
  }
  return checked;
}

bool has_checked_body_or_none(const Node& root, Findings& findings) {
  const std::size_t errors_before = findings.error_count();
  checked_body(root, Severity::error, findings);
  return findings.error_count() == errors_before;
}

const Node* part_named(const Node& root, std::string_view name, std::string_view uri) {
  for (const Node& child : root.children()) {
    if (child.is(name, uri)) return &child;
  }
  return nullptr;
}

/// Null stands for the built-in schemas.
const Grammar& or_built_in(const Grammar* grammar) {
  return grammar != nullptr ? *grammar : *Grammar::built_in();
}

const ContentModels& models_of(const Grammar* grammar) {
  return grammar != nullptr ? grammar->content_models() : built_in_models;
}

/// Xerces is not even started for what the accept path takes.
Scan first_scan(const ScanRequest& request, const Grammar* grammar, bool may_accept) {
  std::optional<Tree> accepted =
      may_accept && grammar == nullptr ? accept(request, built_in_models) : std::nullopt;
  return accepted ? Scan{.tree = std::move(*accepted), .is_accepted = true}
                  : or_built_in(grammar).scan(request);
}

void find_disorder(const Node& node, const ContentModel& model,
                   std::vector<Violation>& violations) {
  std::size_t last_rank = 0;
  bool is_in_order = true;
  for (const Node& child : node.children()) {
    const Slot& slot = *model.slot_for(child);
    is_in_order = is_in_order && slot.rank >= last_rank;
    last_rank = slot.rank;
    if (!child.is_sound) find_disorder(child, *built_in_models.of_child(slot, child), violations);
  }
  if (!is_in_order)
    violations.push_back({&node, "schema.content", "the children are out of order", true});
}

/// Every final early warning is out of order. If order is the only fault, the accept path finds the
/// elements that Xerces would refuse, and `explain` words them as it does Xerces' findings.
Scan scan_for_verdict(const ScanRequest& request) {
  ScanRequest in_any_order = request;
  in_any_order.is_strict = false;
  std::optional<Tree> tree = accept(in_any_order, built_in_models);
  if (!tree) return Grammar::built_in()->scan(request);
  if (tree->root->is_sound) return {.tree = std::move(*tree), .is_accepted = true};

  in_any_order.keeps_values = true;
  Scan scan{accept(in_any_order, built_in_models).value()};
  find_disorder(*scan.tree.root, *built_in_models.of_global(*scan.tree.root), scan.violations);
  const bool would_be_abridged = scan.violations.size() > request.limits.max_diagnostics;
  return would_be_abridged ? Grammar::built_in()->scan(request) : std::move(scan);
}

/// A scan whose root is a Report; or else empty, with an error. If `recovers`, the root may be what
/// is left of broken XML.
std::optional<Scan> scan_report(const input::Source& source, const Grammar* grammar,
                                const Options& options, bool recovers, Findings& findings) {
  const ScanRequest request{source.text, source.start, options.limits, options.strict};
  Scan scan = first_scan(request, grammar, !options.forces_xerces);
  if (recovers && scan.failure && !scan.failure->id.starts_with("limit.")) {
    const Tree recovered = recover(request, models_of(grammar), *scan.failure, findings);
    if (recovered.root == nullptr || recovered.root->first_child == nullptr) return std::nullopt;
    scan = rescan(*recovered.root, or_built_in(grammar), options.limits);
    scan.is_recovered = true;
  }
  if (!has_report(scan, findings)) return std::nullopt;
  return scan;
}

/// The one value of that name, or null if it is missing, empty, or there several times with
/// different texts.
const Node* sole_value(const Node& root, std::string_view part_name, std::string_view name) {
  const Node* found = nullptr;
  for (const Node& part : root.children()) {
    if (part.name != part_name) continue;
    for (const Node& value : part.children()) {
      if (!value.is(name, part.space->uri)) continue;
      if (text::trim(value.text).empty() || (found != nullptr && found->text != value.text))
        return nullptr;
      found = &value;
    }
  }
  return found;
}

/// Whether a damaged telegram still says what it is. Without these three, it may be a drill or a
/// cancellation.
bool has_identity(const Scan& scan) {
  const Node& root = *scan.tree.root;
  const std::array values = {sole_value(root, "Control", "Title"),
                             sole_value(root, "Control", "Status"),
                             sole_value(root, "Head", "InfoType")};
  return std::ranges::all_of(values, [&](const Node* value) {
    return value != nullptr && std::ranges::count(scan.violations, value, &Violation::node) == 0;
  });
}

/// Reports what is wrong with a tree, and leaves it as it is. False if it lacks what a telegram
/// cannot do without.
bool judge_copy(const Node& root, const Grammar& grammar, const Limits& limits,
                Findings& findings) {
  Scan copy = rescan(root, grammar, limits);
  if (!has_report(copy, findings)) return false;
  repair_and_revalidate(copy, grammar, limits, findings, "; kept as it is");
  if (!has_report(copy, findings)) return false;
  report_violations(copy, grammar.content_models(), findings);
  return has_checked_body_or_none(*copy.tree.root, findings) &&
         (!findings.has_error() || has_identity(copy));
}

std::optional<Document> read_document(const input::Source& source, const Options& options,
                                      bool salvages, Findings& findings) {
  std::optional<Scan> scanned = scan_report(source, nullptr, options, salvages, findings);
  if (!scanned) return std::nullopt;
  Scan& scan = *scanned;
  const bool is_recovered = scan.is_recovered;
  bool has_skipped = false;
  if (scan.is_accepted) {
    // Only the order can be wrong, and the counts have passed.
    repair(*scan.tree.root, built_in_models, findings);
  } else if (!options.strict && (!scan.violations.empty() || scan.has_undeclared)) {
    has_skipped =
        repair_and_revalidate(scan, *Grammar::built_in(), options.limits, findings, "; skipped");
    if (!has_report(scan, findings)) return std::nullopt;
  }
  const Node& root = *scan.tree.root;
  const Soundness sound = report_violations(scan, built_in_models, findings);
  if (salvages && !sound.whole) salvage(scan, built_in_models);
  const Node* body =
      checked_body(root, options.strict ? Severity::error : Severity::warning, findings);
  const Node* control = part_named(root, "Control", report_namespace);
  const Node* head = part_named(root, "Head", head_namespace);
  if (control == nullptr || head == nullptr || (!sound.header && !salvages) ||
      (options.strict && findings.has_error()))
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

std::optional<Document> read_exactly(const input::Source& source, const Options& options,
                                     Findings& findings) {
  return findings.has_error() ? std::nullopt : read_document(source, options, false, findings);
}

std::optional<Document> read(const input::Source& source, const Options& options,
                             Findings& findings) {
  return read_document(source, options, !options.strict, findings);
}

std::optional<Tree> read_whole(const input::Source& source, const Grammar* grammar,
                               const Options& options, Findings& findings) {
  std::optional<Scan> scan = scan_report(source, grammar, options, !options.strict, findings);
  if (!scan) return std::nullopt;
  Node& root = *scan->tree.root;
  if (scan->is_accepted) repair(root, built_in_models, findings);  // Only the order can be wrong.

  bool is_usable = false;
  if (scan->violations.empty() || options.strict) {
    report_violations(*scan, models_of(grammar), findings);
    is_usable =
        has_checked_body_or_none(root, findings) && (!findings.has_error() || has_identity(*scan));
  } else {
    is_usable = judge_copy(root, or_built_in(grammar), options.limits, findings);
  }
  if (!is_usable || (options.strict && findings.has_error())) return std::nullopt;
  return std::move(scan->tree);
}

void validate(const input::Source& source, const Grammar* grammar, const Limits& limits,
              Findings& findings) {
  const ScanRequest request{.utf8 = source.text,
                            .start = source.start,
                            .limits = limits,
                            .is_strict = true,
                            .keeps_values = false};
  const Scan scan = grammar != nullptr ? grammar->scan(request) : scan_for_verdict(request);
  if (!has_report(scan, findings)) return;
  if (!scan.violations.empty()) report_violations(scan, models_of(grammar), findings);
  checked_body(*scan.tree.root, Severity::error, findings);
}

}  // namespace denbun::xml
