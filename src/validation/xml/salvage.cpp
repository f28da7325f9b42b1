// Empties bad values, adds missing elements and merges repeats.
#include "xml/salvage.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "support/text.hpp"

namespace denbun::xml {
namespace {

class Salvage {
 public:
  Salvage(Scan& scan, const ContentModels& models) : scan_(scan), models_(models) {
    for (const Violation& violation : scan.violations) {
      if (!violation.is_structural) doubted_.insert(violation.node);
    }
  }

  /// False if the element's own value is lost.
  bool mend(Node& node, const ContentModel& model) {
    const bool is_doubted = scan_.is_abridged || doubted_.contains(&node);
    mend_attributes(node, model, is_doubted);
    if (model.text == nullptr) {
      mend_children(node, model);
      return true;
    }
    node.first_child = nullptr;
    if (!is_doubted || is_plainly_valid(*model.text, node.text)) return true;
    node.text = {};
    return false;
  }

 private:
  void mend_attributes(Node& node, const ContentModel& model, bool is_doubted) {
    const auto lost = std::ranges::remove_if(node.attributes, [&](const Attribute& attribute) {
      const AttributeUse* use = model.use_of(attribute.name);
      return is_doubted && use != nullptr && !is_plainly_valid(*use->type, attribute.value);
    });
    node.attributes = node.attributes.first(node.attributes.size() - lost.size());
    for (const AttributeUse& use : model.attributes) {
      if (!use.is_required || node.attribute(use.name) != nullptr) continue;
      const std::span<Attribute> more = scan_.tree.make<Attribute>(node.attributes.size() + 1);
      std::ranges::copy(node.attributes, more.begin());
      more.back().name = use.name;
      node.attributes = more;
    }
  }

  void mend_children(Node& node, const ContentModel& model) {
    std::vector<std::vector<Node*>> by_slot(model.slots.size());
    for (Node& child : node.children()) {
      if (const Slot* slot = model.slot_for(child)) by_slot[slot->rank].push_back(&child);
    }
    std::vector<Node*> kept;
    for (const Slot& slot : model.slots) {
      const std::vector<Node*> children = mend_slot(node, slot, std::move(by_slot[slot.rank]));
      kept.insert(kept.end(), children.begin(), children.end());
    }
    set_children(node, kept);
  }

  std::vector<Node*> mend_slot(Node& parent, const Slot& slot, std::vector<Node*> children) {
    if (slot.max == 1 && children.size() > 1)
      merge(children, slot.content != nullptr && slot.content->text != nullptr);
    std::erase_if(children, [&](Node* child) {
      const ContentModel* content = models_.of_child(slot, *child);
      if (content == nullptr) return false;
      if (mend(*child, *content)) return false;
      parent.has_loss = true;
      return content->attributes.empty();
    });
    const bool has_right_count = children.size() >= slot.min && children.size() <= slot.max;
    if (slot.is_wildcard() || has_right_count) return children;

    parent.has_loss = true;
    if (slot.min == 0) return {};
    Node& empty = scan_.tree.add_node();
    empty.name = slot.name;
    empty.space = scan_.tree.add_namespace({slot.uris[0], {}});
    empty.set_position(parent.position());
    mend(empty, *slot.content);
    if (!children.empty()) set_children(empty, children);
    return {&empty};
  }

  /// Leaves one container, or the values that differ.
  static void merge(std::vector<Node*>& repeats, bool is_value) {
    std::set<std::uint64_t> seen;
    std::erase_if(repeats,
                  [&](const Node* repeat) { return !seen.insert(digest(*repeat)).second; });
    if (is_value) return;
    std::vector<Node*> children;
    for (const Node* repeat : repeats) {
      for (Node& child : repeat->children()) children.push_back(&child);
    }

    set_children(*repeats.front(), children);
    repeats.resize(1);
  }

  Scan& scan_;
  const ContentModels& models_;
  std::set<const Node*> doubted_;
};

}  // namespace

void salvage(Scan& scan, const ContentModels& models) {
  Salvage(scan, models).mend(*scan.tree.root, *models.of_global(*scan.tree.root));
}

}  // namespace denbun::xml
