// Searches, writes and hashes a tree of elements.
#include "xml/tree.hpp"

#include <algorithm>
#include <functional>

#include "markup/escape.hpp"
#include "support/text.hpp"

namespace denbun::xml {
namespace {

void write_name(std::string& out, const Node& node) {
  out += node.space->prefix;
  if (!node.space->prefix.empty()) out += ':';
  out += node.name;
}

void write_element(std::string& out, const Node& node) {
  out += '<';
  write_name(out, node);
  for (const Attribute& attribute : node.attributes) {
    out += ' ';
    out += attribute.name;
    out += "=\"";
    markup::append_escaped(out, attribute.value, markup::LineBreaks::escaped);
    out += '"';
  }
  out += '>';
  markup::append_escaped(out, node.text, markup::LineBreaks::kept);
  for (const Node& child : node.children()) write_element(out, child);
  out += "</";
  write_name(out, node);
  out += '>';
}

std::uint64_t add_to_digest(const Node& node, std::uint64_t state) {
  state = text::hash(text::trim(node.text), state + node.name.size());
  for (const Attribute& attribute : node.attributes) {
    if (attribute.kind == AttributeKind::data)
      state += text::hash(attribute.value, attribute.name.size());
  }
  for (const Node& child : node.children()) state = add_to_digest(child, state);
  return state;
}

}  // namespace

const Node* Node::child(std::string_view local) const {
  for (const Node& node : children()) {
    if (node.is(local)) return &node;
  }
  return nullptr;
}

const Attribute* Node::attribute(std::string_view attribute_name) const {
  for (const Attribute& candidate : attributes) {
    if (text::is_same(candidate.name, attribute_name)) return &candidate;
  }
  return nullptr;
}

const Attribute* Node::attribute(AttributeKind kind) const {
  const auto found = std::ranges::find(attributes, kind, &Attribute::kind);
  return found == attributes.end() ? nullptr : &*found;
}

const Node& Node::part_of_root() const {
  const Node* part = this;
  while (part->parent != nullptr && part->parent->parent != nullptr) part = part->parent;
  return *part;
}

bool Node::is_nil() const {
  const Attribute* nil = attribute(AttributeKind::nil);
  return nil != nullptr && (text::trim(nil->value) == "true" || text::trim(nil->value) == "1");
}

std::string Node::path() const {
  if (parent == nullptr) return text::concat({"/", name});
  std::size_t index = 0;
  std::size_t namesakes = 0;
  for (const Node& sibling : parent->children()) {
    if (sibling.name == name) ++namesakes;
    if (&sibling == this) index = namesakes;
    if (index > 0 && namesakes > 1) break;
  }
  return text::concat(
      {parent->path(), "/", name, namesakes > 1 ? '[' + std::to_string(index) + ']' : ""});
}

Tree::Tree(std::size_t expected_bytes)
    : arena_(std::make_unique<std::pmr::monotonic_buffer_resource>(expected_bytes + 1)) {}

void Tree::add_block() {
  blocks_.push_back(std::make_unique<Block>());
  used_in_block_ = 0;
}

/// The number of blocks if it is in none from there on.
std::size_t Tree::block_of(const Node& node, std::size_t from) const {
  const auto holds_node = [&](const std::unique_ptr<Block>& block) {
    return block != nullptr && !std::less()(&node, &block->nodes.front()) &&
           !std::less()(&block->nodes.back(), &node);
  };
  const auto found =
      std::find_if(blocks_.begin() + static_cast<std::ptrdiff_t>(from), blocks_.end(), holds_node);
  return static_cast<std::size_t>(found - blocks_.begin());
}

void Tree::discard_children(const Node& parent) {
  // Only what was never repaired still lies in document order, from the parent to its last
  // descendant.
  if (!parent.is_sound) return;
  const Node* last = &parent;
  while (last->first_child != nullptr) {
    last = last->first_child;
    while (last->next != nullptr) last = last->next;
  }
  const std::size_t first_block = block_of(parent, last_discarded_);
  if (first_block == blocks_.size()) return;
  last_discarded_ = block_of(*last, first_block);
  Block& home = *blocks_[first_block];
  home.nodes[static_cast<std::size_t>(&parent - home.nodes.data())].first_child = nullptr;
  for (std::size_t block = first_block + 1; block < last_discarded_; ++block)
    blocks_[block].reset();
}

std::string_view Tree::copy(std::string_view text) {
  if (text.empty()) return {};
  const std::span<char> room = make<char>(text.size());
  std::ranges::copy(text, room.begin());
  return {room.data(), room.size()};
}

void set_children(Node& parent, std::span<Node* const> children) {
  Node** link = &parent.first_child;
  for (Node* child : children) {
    child->parent = &parent;
    *link = child;
    link = &child->next;
  }
  *link = nullptr;
}

std::string_view prefix_of(std::string_view name) {
  return name.substr(0, text::contains(name, ":") ? name.find(':') : 0);
}

std::optional<std::string_view> uri_of(std::string_view prefix, const Node& scope) {
  if (prefix == "xml") return xml_namespace;
  const std::string declaration = text::concat({"xmlns", prefix.empty() ? "" : ":", prefix});
  for (const Node* node = &scope; node != nullptr; node = node->parent) {
    if (const Attribute* found = node->attribute(declaration)) return found->value;
  }
  return prefix.empty() ? std::optional("") : std::nullopt;
}

const Attribute* find_attribute(const Node& node, std::string_view local, std::string_view uri) {
  if (uri.empty()) return node.attribute(local);
  for (const Attribute& attribute : node.attributes) {
    const std::string_view prefix = prefix_of(attribute.name);
    if (prefix.empty() || local_part_of(attribute.name) != local) continue;
    if (uri_of(prefix, node) == uri) return &attribute;
  }
  return nullptr;
}

void report(Findings& findings, Severity severity, std::string_view id, const Node& node,
            std::string_view message) {
  findings.add(severity, id, node.position(), findings.is_full(severity) ? "" : node.path(),
               message);
}

std::string write(const Node& root) {
  std::string out;
  write_element(out, root);
  return out;
}

std::uint64_t digest(const Node& node) { return add_to_digest(node, text::hash_seed); }

}  // namespace denbun::xml
