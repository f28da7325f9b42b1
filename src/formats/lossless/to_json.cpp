// Walks the tree beside the content models, which say what is an array, an object or a string.

#include "lossless/to_json.hpp"

#include <algorithm>
#include <map>
#include <span>
#include <stdexcept>
#include <vector>

#include "json/parts.hpp"
#include "lossless/shape.hpp"

namespace denbun::lossless {
namespace {

using xml::Attribute;
using xml::AttributeKind;
using xml::ContentModel;
using xml::Node;
using xml::Slot;

/// A long namespace is repeated in each key that has it, so JSON can be far larger than its XML.
struct TooLarge : std::exception {};

/// The children that share a key.
struct Group {
  std::string key;
  const Slot* slot = nullptr;             // Null if the parent's type has no place for them.
  const ContentModel* content = nullptr;  // Null if no schema declares them.
  std::vector<const Node*> members = {};
};

/// Children in the schema's order, with those that it has no place for last.
std::vector<const Node*> by_rank(const Node& parent, const ContentModel* model) {
  std::vector<const Node*> children;
  for (const Node& child : parent.children()) children.push_back(&child);
  if (model == nullptr) return children;
  std::ranges::stable_sort(children, {}, [model](const Node* child) {
    const Slot* slot = model->slot_for(*child);
    return slot == nullptr ? SIZE_MAX : slot->rank;
  });
  return children;
}

/// `prefix:name` as `{namespace}name`, since prefixes are not kept.
std::string resolved(std::string_view prefixed, const Node& scope) {
  const std::string_view prefix = xml::prefix_of(prefixed);
  const std::string_view local = prefixed.substr(prefixed.find(':') + 1);
  return qualified({xml::uri_of(prefix, scope).value_or(""), local});
}

bool is_kept(const Attribute& attribute, const Node& owner) {
  // False is what an element is anyway.
  if (attribute.kind == AttributeKind::nil) return owner.is_nil();
  return attribute.kind != AttributeKind::declaration;
}

std::ptrdiff_t count_kept_attributes(const Node& node) {
  return std::ranges::count_if(
      node.attributes, [&](const Attribute& attribute) { return is_kept(attribute, node); });
}

class TreeWriter {
 public:
  TreeWriter(const xml::ContentModels& models, std::size_t max_bytes, json::Writer& out)
      : models_(models), max_bytes_(max_bytes), out_(out) {}

  /// `model` is null for an element that no schema declares.
  void write_element(const Node& node, const ContentModel* model, bool names_namespace) {
    const std::ptrdiff_t attribute_count =
        node.attributes.empty() ? 0 : count_kept_attributes(node);
    const bool is_leaf = node.first_child == nullptr && !names_namespace;
    const bool has_string_type = model != nullptr && is_string(*model);
    if (is_leaf && has_string_type && attribute_count == 0) return out_.string(node.text);
    const bool is_only_nil = attribute_count == 1 && node.text.empty() && node.is_nil();
    if (is_leaf && is_only_nil) return out_.null();
    out_.object([&] {
      if (names_namespace) out_.put(namespace_key, node.space->uri);
      for (const Attribute& attribute : node.attributes) write_attribute(attribute, node);
      if (has_text(node, model)) out_.put(text_key, node.text);
      write_children(node, model);
    });
    enforce_limit(0);
  }

 private:
  static bool has_text(const Node& node, const ContentModel* model) {
    if (model != nullptr && model->text == nullptr) return false;
    return node.first_child == nullptr || !text::trim_ascii(node.text).empty();
  }

  void enforce_limit(std::size_t pending_bytes) const {
    if (out_.size() + pending_bytes > max_bytes_) throw TooLarge();
  }

  void write_attribute(const Attribute& attribute, const Node& owner) {
    if (!is_kept(attribute, owner)) return;
    key_ = '@';
    if (text::contains(attribute.name, ":")) {
      key_ += resolved(attribute.name, owner);
    } else {
      key_ += attribute.name;
    }
    if (attribute.kind == AttributeKind::type) {
      out_.put(key_, resolved(text::trim_ascii(attribute.value), owner));
    } else {
      out_.put(key_, attribute.value);
    }
  }

  void write_children(const Node& node, const ContentModel* model) {
    if (node.first_child == nullptr) return;
    // The root's wildcard holds the body. Below it, the fast validator takes only named children in
    // their order.
    if (node.is_sound && node.parent != nullptr) {
      write_sound_children(node, *model);
    } else {
      write_any_children(node, model);
    }
  }

  /// The quick way: each run of one name is a key.
  void write_sound_children(const Node& node, const ContentModel& model) {
    const Node* child = node.first_child;
    for (const Slot& slot : model.slots) {
      if (child == nullptr) return;
      if (!child->is(slot.name)) continue;
      out_.key(slot.name);
      const auto write_run = [&] {
        for (; child != nullptr && child->is(slot.name); child = child->next)
          write_element(*child, slot.content, false);
      };
      if (is_array(slot)) {
        out_.array(write_run);
      } else {
        write_run();
      }
    }
  }

  /// An element that no schema declares, or that is one too many, goes under its qualified name.
  Group group_for(const Node& child, const ContentModel* model,
                  const std::map<std::string, Group>& groups) const {
    const Name name{child.space->uri, child.name};
    const Slot* slot = model == nullptr ? nullptr : model->slot_for(child);
    const ContentModel* content = slot == nullptr ? nullptr : models_.of_child(*slot, child);
    if (content == nullptr) return {qualified(name), slot};

    const auto namesakes = groups.find(std::string(child.name));
    if (namesakes == groups.end()) return {std::string(child.name), slot, content};
    const bool has_room = is_array(*slot) && namesakes->second.slot == slot;
    return has_room ? Group{std::string(child.name), slot, content} : Group{qualified(name)};
  }

  void write_any_children(const Node& node, const ContentModel* model) {
    std::map<std::string, Group> groups;
    std::vector<const Group*> first_seen;
    std::vector<const Group*> order;  // The group of each child.
    std::size_t key_bytes = 0;
    for (const Node* child : by_rank(node, model)) {
      Group wanted = group_for(*child, model, groups);
      key_bytes += wanted.key.size();
      // A key is written once, but compared for each child. This bounds that work too.
      enforce_limit(key_bytes / 16);
      const auto [entry, is_new] = groups.try_emplace(wanted.key, wanted);
      Group& group = entry->second;
      group.members.push_back(child);
      if (is_new) first_seen.push_back(&group);
      const bool has_place = model == nullptr || group.slot != nullptr;
      if (has_place) order.push_back(&group);
    }
    for (const Group* group : first_seen) write_group(*group);
    if (!follows_from_the_keys(order)) write_order(order);
  }

  /// Whether the way back, which goes slot by slot and then key by key, gives this order.
  static bool follows_from_the_keys(const std::vector<const Group*>& order) {
    for (std::size_t i = 0; i < order.size(); i += order[i]->members.size()) {
      const bool is_one_run =
          std::ranges::all_of(std::span(order).subspan(i, order[i]->members.size()),
                              [&](const Group* group) { return group == order[i]; });
      const bool goes_back = i > 0 && order[i]->slot < order[i - 1]->slot;
      if (!is_one_run || goes_back) return false;
    }
    return true;
  }

  void write_order(const std::vector<const Group*>& order) {
    out_.key(order_key).array([&] {
      for (const Group* group : order) {
        out_.string(group->key);
        enforce_limit(0);
      }
    });
  }

  void write_group(const Group& group) {
    const bool is_declared = group.content != nullptr;
    const auto write_members = [&] {
      for (const Node* member : group.members)
        write_element(*member, group.content, is_declared && needs_namespace_key(*group.slot));
    };
    out_.key(group.key);
    if (is_declared && !is_array(*group.slot)) {
      write_members();
    } else {
      out_.array(write_members);
    }
  }

  const xml::ContentModels& models_;
  std::size_t max_bytes_;
  json::Writer& out_;
  std::string key_;  // Of the last attribute, kept for its memory.
};

}  // namespace

std::optional<std::string> to_json(const Node& root, const xml::ContentModels& models,
                                   const Limits& limits, Findings& findings) {
  json::Writer out;
  try {
    out.object([&] {
      json::put_damage(out, findings.damage());
      out.key(root.name);
      TreeWriter(models, limits.max_bytes, out).write_element(root, models.of_global(root), false);
    });
  } catch (const TooLarge&) {
    findings.error("limit.bytes", root.position(),
                   "the JSON would be larger than the limit of " +
                       std::to_string(limits.max_bytes) + " bytes");
    return std::nullopt;
  }
  return out.text();
}

}  // namespace denbun::lossless
