#include "xml/repair.hpp"

#include <algorithm>

#include "support/text.hpp"
#include "xml/explain.hpp"

namespace denbun::xml {
namespace {

struct Child {
  Node* node;
  const Slot* slot;
};

void remove_unknown_attributes(Node& node, const ContentModel& model, Findings& findings) {
  const auto removed = std::ranges::remove_if(node.attributes, [&](const Attribute& attribute) {
    if (!is_unknown(attribute, model)) return false;
    report(findings, Severity::warning, "schema.unknown-attribute", node,
           unknown_message(attribute, node) + "; skipped");
    return true;
  });
  node.attributes = node.attributes.first(node.attributes.size() - removed.size());
}

/// Of the elements that match the root's wildcard: one with a schema, else one named Body, else the first.
const Node* find_body(const Node& root, const ContentModel& model, const ContentModels& models) {
  const auto merit = [&](const Node& node) {
    return (node.name == "Body" ? 2 : 0) + (models.of_global(node) != nullptr ? 1 : 0);
  };
  const Node* body = nullptr;
  for (const Node& child : root.children()) {
    const Slot* slot = model.slot_for(child);
    if (slot != nullptr && slot->name.empty() && (body == nullptr || merit(child) > merit(*body))) body = &child;
  }
  return body;
}

void repair_element(Node& node, const ContentModel& model, const ContentModels& models, Findings& findings) {
  if (node.attribute(AttributeKind::type) != nullptr) return;  // Its type is not the declared one.
  remove_unknown_attributes(node, model, findings);

  const Node* body = node.parent == nullptr ? find_body(node, model, models) : nullptr;
  std::vector<Child> kept;
  for (Node& child : node.children()) {
    const Slot* slot = model.slot_for(child);
    const ContentModel* content = slot == nullptr      ? nullptr
                                  : slot->name.empty() ? models.of_global(child)
                                                       : slot->content;
    if (content == nullptr && &child != body) {
      report(findings, Severity::warning, "schema.unknown-element", child, unknown_message(child) + "; skipped");
      continue;
    }
    if (!kept.empty() && kept.back().slot->rank > slot->rank) {
      report(findings, Severity::warning, "schema.order", child,
             order_message(child, *kept.back().node) + "; read in schema order");
    }
    if (content != nullptr) repair_element(child, *content, models, findings);
    kept.push_back({&child, slot});
  }

  const auto rank = [](const Child& child) { return child.slot->rank; };
  if (!std::ranges::is_sorted(kept, {}, rank)) std::ranges::stable_sort(kept, {}, rank);
  Node** link = &node.first_child;
  for (const Child& child : kept) {
    *link = child.node;
    link = &child.node->next;
  }
  *link = nullptr;
}

}  // namespace

void repair(Node& root, const ContentModels& models, Findings& findings) {
  if (const ContentModel* model = models.of_global(root)) repair_element(root, *model, models, findings);
}

}  // namespace denbun::xml
