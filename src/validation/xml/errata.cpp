// The table of errata, and how a tree is corrected by it.
#include "xml/errata.hpp"

#include <array>

namespace denbun::xml {
namespace {

/// An element that JMA writes earlier than its schema allows.
struct Erratum {
  std::string_view uri;
  /// No deeper than a child of the body, since accept.cpp keeps no more for a verdict.
  std::string_view parent;
  std::string_view element;
  std::string_view before;  ///< The sibling that directly follows it. Empty if it is the first.
  std::string_view occasion;
};

constexpr std::array errata = {
    // Evidence: the VXSE45 issued at 2024-01-01T07:14:18Z, the last report on the Noto earthquake.
    // The schema has NextAdvisory after Text.
    Erratum{seismology_namespace, "Body", "NextAdvisory", "",
            "the final report of an early warning"},
    // Evidence: the VXSE43 issued at 2023-05-05T12:58:16Z, a first public warning. The VXSE45 of
    // 2026-11-06T10:41:18Z has both errata.
    Erratum{seismology_namespace, "Earthquake", "Condition", "ArrivalTime",
            "an early warning whose hypocentre is assumed"},
};

/// The child of `parent` that stands as the erratum says, or null.
Node* find_misplaced(const Node& parent, const Erratum& erratum) {
  if (!parent.is(erratum.parent, erratum.uri)) return nullptr;
  for (Node& child : parent.children()) {
    if (!child.is(erratum.element, erratum.uri) || child.next == nullptr) continue;
    const bool is_first = &child == parent.first_child;
    const bool stands_so =
        erratum.before.empty() ? is_first : child.next->is(erratum.before, erratum.uri);
    return stands_so ? &child : nullptr;
  }
  return nullptr;
}

/// Moves `child` past the siblings that the schema has before it. False if there is none.
bool move_to_its_place(Node& child, const ContentModel& model) {
  const Slot* slot = model.slot_for(child);
  if (slot == nullptr) return false;
  Node* last_before = nullptr;
  for (Node& sibling : Node::Siblings{child.next}) {
    const Slot* other = model.slot_for(sibling);
    if (other != nullptr && other->rank < slot->rank) last_before = &sibling;
  }
  if (last_before == nullptr) return false;

  std::vector<Node*> order;
  for (Node& sibling : child.parent->children()) {
    if (&sibling != &child) order.push_back(&sibling);
    if (&sibling == last_before) order.push_back(&child);
  }
  set_children(*child.parent, order);
  return true;
}

void correct(Node& parent, const ContentModel& model, std::vector<Correction>& corrections) {
  for (const Erratum& erratum : errata) {
    Node* child = find_misplaced(parent, erratum);
    if (child == nullptr) continue;
    if (move_to_its_place(*child, model)) corrections.push_back({child, erratum.occasion});
  }
}

}  // namespace

std::vector<Correction> correct_errata(Node& root, const ContentModels& models) {
  std::vector<Correction> corrections;
  for (Node& body : root.children()) {
    const ContentModel* model = models.of_global(body);
    if (model == nullptr) continue;
    correct(body, *model, corrections);
    for (Node& child : body.children()) {
      const Slot* slot = model->slot_for(child);
      if (slot != nullptr && !slot->is_wildcard()) correct(child, *slot->content, corrections);
    }
  }
  return corrections;
}

void report(const std::vector<Correction>& corrections, Findings& findings) {
  for (const Correction& correction : corrections) {
    report(findings, Severity::warning, "schema.order", *correction.node,
           text::concat({text::quoted(correction.node->name),
                         " comes earlier than the schema allows, as JMA writes it in ",
                         correction.occasion, "; accepted"}));
  }
}

}  // namespace denbun::xml
