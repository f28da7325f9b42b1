// Chooses between the fast validator and Xerces, and has Xerces judge a changed tree again.

#include "xml/passes.hpp"

#include <algorithm>

#include "xml/accept.hpp"
#include "xml/errata.hpp"
#include "xml/recover.hpp"
#include "xml/repair.hpp"
#include "xml/verdict.hpp"

namespace denbun::xml {
namespace {

/// Gives a rescanned tree the positions and the marks of loss of the tree that it was written from.
void copy_marks(const Node& from, Node& to) {
  to.set_position(from.position());
  to.has_loss = from.has_loss;
  to.is_broken = from.is_broken;
  Node* twin = to.first_child;
  for (const Node& child : from.children()) {
    if (twin == nullptr) break;
    copy_marks(child, *twin);
    twin = twin->next;
  }
}

/// Whether order was the only fault, and Xerces' content models accept the new one. Xerces has
/// validated each child already, since it finds a child's declaration by name, wherever the child
/// stands.
bool is_mended_by_order(const Scan& scan, const Grammar& grammar) {
  if (scan.has_undeclared || scan.is_abridged) return false;
  return std::ranges::all_of(scan.violations, [&](const Violation& violation) {
    return violation.mismatched != nullptr && violation.node != scan.tree.root &&
           grammar.accepts_children(*violation.mismatched, *violation.node);
  });
}

void find_disorder(const Node& node, const ContentModel& model, const ContentModels& models,
                   std::vector<Violation>& violations) {
  std::size_t last_rank = 0;
  bool is_in_order = true;
  for (const Node& child : node.children()) {
    const Slot& slot = *model.slot_for(child);
    is_in_order = is_in_order && slot.rank >= last_rank;
    last_rank = slot.rank;
    if (!child.is_sound) find_disorder(child, *models.of_child(slot, child), models, violations);
  }
  if (!is_in_order)
    violations.push_back({&node, "schema.content", "the children are out of order", true});
}

/// Many early warnings are out of order. If order is the only fault, this finds the elements that
/// Xerces would refuse, and `explain` words them as it does Xerces' findings.
std::optional<Scan> scan_by_tables(const ScanRequest& request, const ContentModels& models,
                                   const Options& options, Findings& findings) {
  std::optional<Tree> tree = accept(request, models);
  if (!tree) return std::nullopt;
  Scan scan{.tree = std::move(*tree), .is_accepted = true};
  Node& root = *scan.tree.root;
  if (root.is_sound || !request.is_strict) return scan;

  std::vector<Correction> corrections;
  if (options.as_issued) corrections = correct_errata(root, models);
  find_disorder(root, *models.of_global(root), models, scan.violations);
  const bool would_be_abridged = scan.violations.size() > request.limits.max_diagnostics;
  if (would_be_abridged) return std::nullopt;
  report(corrections, findings);
  scan.is_accepted = scan.violations.empty();
  return scan;
}

/// Xerces judges the whole document again once the errata are corrected, so they hide no other
/// fault.
Scan scan_as_issued(ScanRequest request, const Grammar& grammar, Findings& findings) {
  request.keeps_values = true;
  Scan scan = grammar.scan(request);
  if (scan.failure || scan.violations.empty()) return scan;
  const std::vector<Correction> corrections =
      correct_errata(*scan.tree.root, grammar.content_models());
  if (corrections.empty()) return scan;
  report(corrections, findings);
  Scan corrected = rescan(*scan.tree.root, grammar, request.limits, Reading::strict);
  corrected.bad_location = scan.bad_location;
  return corrected;
}

/// Xerces is not even started for what the fast validator takes.
Scan first_scan(const ScanRequest& request, const Grammar* grammar, const Options& options,
                Findings& findings) {
  if (!options.forces_xerces) {
    std::optional<Scan> scan = scan_by_tables(request, models_of(grammar), options, findings);
    if (scan) return std::move(*scan);
  }
  if (options.as_issued) return scan_as_issued(request, or_built_in(grammar), findings);
  return or_built_in(grammar).scan(request);
}

}  // namespace

Scan rescan(const Node& root, const Grammar& grammar, const Limits& limits, Reading reading) {
  const std::string written = write(root);
  Scan scan = grammar.scan({written, {}, limits, reading == Reading::strict});
  scan.bad_location.reset();
  if (scan.failure) {
    scan.failure->position = root.position();
  } else {
    copy_marks(root, *scan.tree.root);
  }
  return scan;
}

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

std::optional<Scan> scan_report(const input::Source& source, const Grammar* grammar,
                                const Options& options, Purpose purpose, Findings& findings) {
  const ScanRequest request{source.text, source.start, options.limits, is_strict(options),
                            purpose != Purpose::verdict};
  Scan scan = first_scan(request, grammar, options, findings);
  const bool is_malformed = scan.failure && !scan.failure->id.starts_with("limit.");
  if (purpose == Purpose::recovery && is_malformed) {
    const Tree recovered = recover(request, models_of(grammar), *scan.failure, findings);
    if (recovered.root == nullptr || recovered.root->first_child == nullptr) return std::nullopt;
    scan = rescan(*recovered.root, or_built_in(grammar), options.limits);
    scan.is_recovered = true;
  }
  if (!has_report(scan, findings)) return std::nullopt;
  if (options.as_issued && scan.violations.empty())
    require_one_head_and_body(*scan.tree.root, findings);
  return scan;
}

}  // namespace denbun::xml
