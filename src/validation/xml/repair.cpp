// Sorts children into schema order, and removes what the schemas lack.
#include "xml/repair.hpp"

#include <algorithm>

#include "support/text.hpp"
#include "xml/explain.hpp"

namespace denbun::xml {
namespace {

void remove_unknown_attributes(Node& node, const ContentModel& model, std::string_view fate,
                               Findings& findings) {
  const auto removed = std::ranges::remove_if(node.attributes, [&](const Attribute& attribute) {
    if (!is_unknown(attribute, model)) return false;
    report(findings, Severity::warning, "schema.unknown-attribute", node,
           unknown_message(attribute, node) + std::string(fate));
    return true;
  });
  node.attributes = node.attributes.first(node.attributes.size() - removed.size());
  node.has_loss |= !removed.empty();
}

/// Of the elements that match the root's wildcard: one with a schema, else one named Body, else the
/// first.
const Node* find_body(const Node& root, const ContentModel& model, const ContentModels& models) {
  const auto merit = [&](const Node& node) {
    return (node.name == body_name ? 2 : 0) + (models.of_global(node) != nullptr ? 1 : 0);
  };
  const Node* body = nullptr;
  for (const Node& child : root.children()) {
    const Slot* slot = model.slot_for(child);
    if (slot == nullptr || !slot->is_wildcard()) continue;
    if (body == nullptr || merit(child) > merit(*body)) body = &child;
  }
  return body;
}

void sort_children(Node& node, const ContentModel& model) {
  std::vector<std::pair<std::size_t, Node*>> ranked;
  for (Node& child : node.children()) ranked.emplace_back(model.slot_for(child)->rank, &child);
  std::ranges::stable_sort(ranked, {}, [](const auto& entry) { return entry.first; });
  std::vector<Node*> sorted;
  sorted.reserve(ranked.size());
  for (const auto& [rank, child] : ranked) sorted.push_back(child);
  set_children(node, sorted);
}

void remove_child(Node& parent, Node* previous, const Node& child) {
  Node*& link = previous == nullptr ? parent.first_child : previous->next;
  link = child.next;
  parent.has_loss = true;
}

/// Returns whether anything in it or below it was removed.
bool repair_element(Node& node, const ContentModel& model, const ContentModels& models,
                    std::string_view fate, Findings& findings) {
  if (node.is_sound) return false;
  // With `xsi:type`, its type is not the declared one that `model` describes.
  if (node.attribute(AttributeKind::type) != nullptr) return false;
  remove_unknown_attributes(node, model, fate, findings);
  const Node* body = node.parent == nullptr ? find_body(node, model, models) : nullptr;
  Node* previous = nullptr;
  std::size_t previous_rank = 0;
  bool is_in_order = true;
  bool has_loss_below = false;
  for (Node& child : node.children()) {
    const Slot* slot = model.slot_for(child);
    const ContentModel* content = slot == nullptr ? nullptr : models.of_child(*slot, child);
    if (slot == nullptr || (content == nullptr && &child != body)) {
      report(findings, Severity::warning, "schema.unknown-element", child,
             unknown_message(child) + std::string(fate));
      remove_child(node, previous, child);
      continue;
    }
    if (previous != nullptr && slot->rank < previous_rank) {
      report(findings, Severity::warning, "schema.order", child,
             order_message(child, *previous) + "; read in schema order");
      is_in_order = false;
    }
    if (content != nullptr)
      has_loss_below |= repair_element(child, *content, models, fate, findings);
    previous = &child;
    previous_rank = slot->rank;
  }
  if (!is_in_order) sort_children(node, model);
  return node.has_loss || has_loss_below;
}

}  // namespace

bool repair(Node& root, const ContentModels& models, Findings& findings, std::string_view fate) {
  const ContentModel* model = models.of_global(root);
  if (model == nullptr) return false;
  return repair_element(root, *model, models, fate, findings);
}

}  // namespace denbun::xml
