// Replaces Xerces' "content does not match" with the child that is at fault.
#include "xml/explain.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "support/text.hpp"

namespace denbun::xml {
namespace {

using text::quoted;

/// Looks at one element's attributes and children.
void describe_structure(const Node& node, const ContentModel& model, std::size_t most,
                        std::vector<Violation>& out) {
  for (const Attribute& attribute : node.attributes) {
    if (is_unknown(attribute, model))
      out.push_back({&node, "schema.unknown-attribute", unknown_message(attribute, node)});
  }
  std::vector<std::size_t> counts(model.slots.size());
  const Node* previous = nullptr;
  std::size_t previous_rank = 0;
  for (const Node& child : node.children()) {
    if (out.size() > most) return;
    const Slot* slot = model.slot_for(child);
    if (slot == nullptr) {
      out.push_back({&child, "schema.unknown-element", unknown_message(child)});
      continue;
    }
    std::size_t& count = counts[model.index_of(*slot)];
    ++count;
    if (count > slot->max) {
      out.push_back({&child, "schema.too-many",
                     quoted(child.name) + " is one too many: " + quoted(node.name) + " allows " +
                         std::to_string(slot->max)});
    } else if (previous != nullptr && slot->rank < previous_rank) {
      out.push_back({&child, "schema.order", order_message(child, *previous)});
    }
    previous = &child;
    previous_rank = slot->rank;
  }
  for (std::size_t i = 0; i < counts.size(); ++i) {
    const Slot& slot = model.slots[i];
    if (counts[i] < slot.min) {
      out.push_back({&node, "schema.missing-element",
                     quoted(node.name) + " lacks the required " +
                         quoted(slot.is_wildcard() ? "Body" : slot.name)});
    }
  }
}

/// Null inside an element that the schemas do not allow, or do not know.
const ContentModel* model_of(const Node& node, const ContentModels& models) {
  if (node.parent == nullptr) return models.of_global(node);
  const ContentModel* outer = model_of(*node.parent, models);
  const Slot* slot = outer == nullptr ? nullptr : outer->slot_for(node);
  return slot == nullptr ? nullptr : models.of_child(*slot, node);
}

bool is_in_undeclared_body(const Node& node, const ContentModels& models) {
  const Node& part = node.part_of_root();
  if (part.parent == nullptr) return false;
  const ContentModel* root = models.of_global(*part.parent);
  const bool is_allowed = root != nullptr && root->slot_for(part) != nullptr;
  return is_allowed && model_of(part, models) == nullptr;
}

const Node& nearest_known(const Node& node, const ContentModels& models) {
  const Node* known = &node;
  while (known->parent != nullptr && model_of(*known, models) == nullptr) known = known->parent;
  return *known;
}

}  // namespace

bool is_unknown(const Attribute& attribute, const ContentModel& model) {
  if (attribute.kind != AttributeKind::data || model.allows_any_attribute) return false;
  const AttributeUse* use = model.use_of(local_part_of(attribute.name));
  const bool has_prefix = !prefix_of(attribute.name).empty();
  return use == nullptr || use->uri.empty() == has_prefix;
}

std::string unknown_message(const Attribute& attribute, const Node& owner) {
  return "the schema has no attribute " + quoted(attribute.name) + " on " + quoted(owner.name);
}

std::string unknown_message(const Node& child) {
  const bool is_foreign = child.space->uri != child.parent->space->uri;
  return "the schema has no element " + quoted(child.name) +
         (is_foreign ? " of namespace " + quoted(child.space->uri) : "") + " in " +
         quoted(child.parent->name);
}

std::string order_message(const Node& child, const Node& before_it) {
  return "out of order: the schema has " + quoted(before_it.name) + " after " + quoted(child.name) +
         ", not before";
}

std::vector<Violation> explain(const Scan& scan, const ContentModels& models) {
  constexpr std::size_t most = 100'000;
  std::vector<Violation> out;
  std::map<const Node*, bool> is_described;
  // Describes each element once, and says whether it had a fault of structure.
  const auto describe = [&](const Node& node, const ContentModel& model) {
    const auto [entry, is_new] = is_described.try_emplace(&node);
    if (is_new && node.attribute(AttributeKind::type) == nullptr) {
      const std::size_t before = out.size();
      describe_structure(node, model, most, out);
      entry->second = out.size() > before;
    }
    return entry->second;
  };

  // The root's own violation comes last, so it is the one lost when there are too many to keep.
  if (const ContentModel* root = models.of_global(*scan.tree.root))
    describe(*scan.tree.root, *root);
  std::set<std::pair<const Node*, std::string_view>> seen;
  for (Violation violation : scan.violations) {
    if (violation.node == nullptr) violation.node = scan.tree.root;
    if (is_in_undeclared_body(*violation.node, models)) continue;
    // Whatever is wrong inside an element that should not be there, the fault is that it is there.
    const Node& known = nearest_known(*violation.node, models);
    const ContentModel* model = model_of(known, models);
    const bool is_about_structure = violation.is_structural || &known != violation.node;
    if (is_about_structure && model != nullptr) {
      if (describe(known, *model)) continue;
    }
    // Xerces may say several times that one element's content does not match.
    const bool is_first = seen.emplace(violation.node, violation.id).second;
    if (is_first || violation.id != "schema.content") out.push_back(std::move(violation));
  }
  std::ranges::stable_sort(
      out, {}, [](const Violation& v) { return std::pair(v.node->line, v.node->column); });
  return out;
}

}  // namespace denbun::xml
