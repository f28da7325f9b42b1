// Chooses between the fast validator and Xerces, and has Xerces judge a changed tree again.

#include "xml/passes.hpp"

#include <algorithm>

#include "xml/accept.hpp"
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

/// Xerces is not even started for what the fast validator takes.
Scan first_scan(const ScanRequest& request, const Grammar* grammar, bool may_accept) {
  if (may_accept && grammar == nullptr) {
    std::optional<Tree> accepted = accept(request, built_in_models);
    if (accepted) return {.tree = std::move(*accepted), .is_accepted = true};
  }
  return or_built_in(grammar).scan(request);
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

}  // namespace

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

/// Every final early warning is out of order. If order is the only fault, the fast validator finds
/// the elements that Xerces would refuse, and `explain` words them as it does Xerces' findings.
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
  if (would_be_abridged) return Grammar::built_in()->scan(request);
  return scan;
}

std::optional<Scan> scan_report(const input::Source& source, const Grammar* grammar,
                                const Options& options, bool recovers, Findings& findings) {
  const ScanRequest request{source.text, source.start, options.limits, options.strict};
  Scan scan = first_scan(request, grammar, !options.forces_xerces);
  const bool is_malformed = scan.failure && !scan.failure->id.starts_with("limit.");
  if (recovers && is_malformed) {
    const Tree recovered = recover(request, models_of(grammar), *scan.failure, findings);
    if (recovered.root == nullptr || recovered.root->first_child == nullptr) return std::nullopt;
    scan = rescan(*recovered.root, or_built_in(grammar), options.limits);
    scan.is_recovered = true;
  }
  if (!has_report(scan, findings)) return std::nullopt;
  return scan;
}

}  // namespace denbun::xml
