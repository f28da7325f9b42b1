// The fast validator. Each step gives up on anything unusual, and Xerces then judges the document.
#include "xml/accept.hpp"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "markup/declaration.hpp"
#include "markup/scanner.hpp"
#include "xml/cursor.hpp"

namespace denbun::xml {
namespace {

// Far above what JMA sends. They bound the recursion and the quadratic searches, whatever the
// caller's limits are.
constexpr std::size_t most_levels = 64;
constexpr std::size_t most_attributes = 32;
constexpr std::size_t most_bindings = 32;

/// Without values, the tree keeps the children of this many levels: enough for the errata.
constexpr std::size_t outline_levels = 3;

using text::is_same;

bool has_valid_attributes(std::span<const Attribute> attributes, const ContentModel& model) {
  std::ptrdiff_t required = 0;
  for (const Attribute& attribute : attributes) {
    if (attribute.kind == AttributeKind::declaration) continue;
    const AttributeUse* use = model.use_of(attribute.name);
    if (use == nullptr || !is_plainly_valid(*use->type, attribute.value)) return false;
    // Xerces would normalise the padding away.
    const bool is_padded = text::trim_ascii(attribute.value) != attribute.value;
    if (is_padded && use->type->lexical != Lexical::text) return false;
    required += use->is_required ? 1 : 0;
  }
  return required == std::ranges::count_if(model.attributes, &AttributeUse::is_required);
}

/// Each step returns false to give up.
class Acceptor {
 public:
  Acceptor(const ScanRequest& request, const ContentModels& models, Tree& tree)
      : request_(request), models_(models), tree_(tree), in_(request.utf8, request.start) {}

  bool read_document() {
    Node& root = tree_.add_node();
    tree_.root = &root;
    if (!read_declaration()) return false;
    if (!skip_between_elements()) return false;
    if (!begin_element(root)) return false;
    const std::optional<Tag> tag = read_start_tag(root);
    const Slot* declaration = tag ? models_.globals.slot_for(root) : nullptr;
    if (declaration == nullptr || declaration->needs_xerces) return false;
    if (!read_rest(root, *tag, *declaration->content, 1)) return false;
    if (!skip_between_elements()) return false;
    return in_.is_at_end();
  }

 private:
  struct Tag {
    std::string_view name;  // With its prefix.
    bool is_empty = false;
    std::size_t outer_bindings = 0;
  };

  /// input/ has judged the encoding, and converted the text.
  bool read_declaration() {
    const std::optional<markup::Declaration> declaration = markup::read_declaration(in_.rest());
    if (!declaration) return true;
    const bool is_plain = declaration->is_well_formed && declaration->version == "1.0" &&
                          declaration->standalone != "yes";
    if (!is_plain) return false;
    return in_.pass(declaration->bytes) != Cursor::Passed::forbidden;
  }

  [[gnu::always_inline]] bool skip_between_elements() {
    in_.skip_space();
    if (!in_.rest().starts_with("<!")) return true;
    return skip_comments();
  }

  bool skip_comments() {
    while (in_.rest().starts_with("<!")) {
      const markup::Token token = markup::first_token(in_.rest());
      const bool is_sound_comment =
          token.kind == markup::Kind::comment && markup::skip_misc(token.bytes).empty();
      if (!is_sound_comment) return false;
      if (in_.pass(token.bytes) == Cursor::Passed::forbidden) return false;
      in_.skip_space();
    }
    return true;
  }

  /// Passes a tag that has more than a name, and resolves what the scanner has put in
  /// `attributes_`.
  bool read_attributes(const markup::Token& tag) {
    const Cursor::Passed passed = in_.pass(tag.bytes);
    if (passed == Cursor::Passed::forbidden || attributes_.size() > most_attributes) return false;
    for (Attribute& attribute : attributes_) {
      // Any other name must match the tables, which have no prefixes.
      if (attribute.name == "xmlns" || attribute.name.starts_with("xmlns:")) {
        if (plain_part_of(attribute.name) != attribute.name) return false;
        attribute.kind = AttributeKind::declaration;
      }
      const Attribute& first_of_name =
          *std::ranges::find(attributes_, attribute.name, &Attribute::name);
      if (&first_of_name != &attribute) return false;
      if (passed == Cursor::Passed::plain) continue;
      const std::optional<std::string_view> value =
          Cursor::decoded(attribute.value, Within::attribute, tree_);
      if (!value) return false;
      attribute.value = *value;
    }
    return bind_prefixes();
  }

  /// The tables' own copy of a URI, so that later comparisons need only its address.
  [[nodiscard]] std::string_view as_in_tables(std::string_view uri) const {
    for (const Slot& slot : models_.globals.slots) {
      if (slot.uris[0] == uri) return slot.uris[0];
    }
    return uri;
  }

  bool bind_prefixes() {
    for (const Attribute& attribute : attributes_) {
      if (attribute.kind != AttributeKind::declaration) continue;
      const std::string_view prefix =
          attribute.name == "xmlns" ? "" : attribute.name.substr(std::string_view("xmlns:").size());
      const std::string_view uri = as_in_tables(attribute.value);
      const bool is_reserved = prefix.starts_with("xml") ||
                               uri == "http://www.w3.org/2000/xmlns/" || uri == xml_namespace;
      const bool is_plain_uri = !uri.empty() && std::ranges::none_of(uri, text::is_space);
      const bool is_too_long = std::max(attribute.name.size(), uri.size()) > most_name_bytes;
      if (is_reserved || is_too_long || !is_plain_uri || binding_count_ == most_bindings)
        return false;
      bindings_[binding_count_] = tree_.add_namespace({uri, prefix});
      ++binding_count_;
    }
    return true;
  }

  [[nodiscard]] const Namespace* namespace_of(std::string_view prefix) const {
    for (std::size_t i = binding_count_; i > 0; --i) {
      const Namespace* binding = bindings_[i - 1];
      if (is_same(binding->prefix, prefix)) return binding;
    }
    return nullptr;
  }

  /// False if that is one element too many.
  [[gnu::always_inline]] bool begin_element(Node& node) {
    node.set_position(in_.position());
    node.is_declared = true;
    node.is_sound = true;
    attributes_.clear();
    ++tree_.element_count;
    return tree_.element_count <= request_.limits.max_elements;
  }

  /// Most tags are a bare name that the schema expects next. Those are compared and not scanned, as
  /// end tags are.
  [[gnu::always_inline]] const Slot* take_expected_tag(std::span<const Slot> slots,
                                                       const Namespace* unprefixed) {
    const std::string_view rest = in_.rest();
    if (unprefixed == nullptr || !rest.starts_with('<')) return nullptr;
    for (const Slot& slot : slots) {
      const std::size_t size = slot.name.size();
      const bool fits = size > 0 && size + 1 < rest.size() && rest[size + 1] == '>';
      if (!fits || !is_same({rest.data() + 1, size}, slot.name)) continue;
      if (slot.uris[0].data() != unprefixed->uri.data()) return nullptr;
      in_.jump(size + 2);
      return &slot;
    }
    return nullptr;
  }

  std::optional<Tag> read_start_tag(Node& node) {
    if (!in_.rest().starts_with('<')) return std::nullopt;
    const markup::Token token =
        markup::start_tag(in_.rest(), [&](const markup::RawAttribute& attribute) {
          if (attributes_.size() <= most_attributes)
            attributes_.push_back({attribute.name, attribute.value});
        });
    if (!token.is_closed()) return std::nullopt;
    const Tag tag{token.name, token.kind == markup::Kind::empty_tag, binding_count_};
    if (token.content.empty()) {
      in_.jump(token.bytes.size());  // The name must match the tables, which are ASCII.
    } else if (!read_attributes(token)) {
      return std::nullopt;
    }
    node.name = token.local_name();
    node.space = namespace_of(token.prefix);
    if (node.space == nullptr || attributes_.size() > request_.limits.max_attributes)
      return std::nullopt;
    return tag;
  }

  /// From the end of its start tag, whose attributes are still in `attributes_`.
  [[gnu::always_inline]] bool read_rest(Node& node, const Tag& tag, const ContentModel& model,
                                        std::size_t level) {
    if (level > std::min(most_levels, request_.limits.max_depth)) return false;
    if (model.needs_xerces) return false;
    const bool concerns_attributes = !attributes_.empty() || !model.attributes.empty();
    if (concerns_attributes && !has_valid_attributes(attributes_, model)) return false;
    if (request_.keeps_values && !attributes_.empty()) {
      node.attributes = tree_.make<Attribute>(attributes_.size());
      std::ranges::copy(attributes_, node.attributes.begin());
    }
    if (model.text != nullptr) {
      if (!read_text(node, *model.text, tag.is_empty)) return false;
    } else if (!read_children(node, model, tag.is_empty, level)) {
      return false;
    }
    binding_count_ = tag.outer_bindings;
    if (tag.is_empty) return true;
    return read_end_tag(tag.name);
  }

  [[gnu::always_inline]] bool read_text(Node& node, const SimpleType& type, bool is_empty) {
    std::optional<std::string_view> value = "";
    if (!is_empty) value = in_.take_text(tree_);
    if (!value) return false;
    node.text = *value;
    return type.lexical == Lexical::text || is_plainly_valid(type, *value);
  }

  /// Only the plain form is taken, so it is compared and not scanned.
  bool read_end_tag(std::string_view name) {
    if (!in_.take("</")) return false;
    if (!is_same(in_.rest().substr(0, name.size()), name)) return false;
    in_.jump(name.size());
    return in_.take(">");
  }

  /// Children mostly follow the schema, so the search starts at the last one's slot.
  static const Slot* slot_of(const Node& child, const ContentModel& model, std::size_t last) {
    for (const Slot& slot : model.slots.subspan(last)) {
      if (is_same(slot.name, child.name) && slot.uris[0].data() == child.space->uri.data())
        return &slot;
    }
    return model.slot_for(child);
  }

  /// An element whose children are being read.
  struct Parent {
    Node& node;
    const ContentModel& model;
    std::size_t level = 0;
    std::size_t first_count = 0;  // Where its slots begin in `counts_`.
    const Namespace* unprefixed = nullptr;
    Node** link = nullptr;  // Where its next child goes.
    std::size_t last_slot = 0;
  };

  /// Reads a child's start tag into `child` and `tag`, and gives the slot that it belongs in.
  [[gnu::always_inline]] const Slot* read_child_tag(const Parent& parent, Node& child, Tag& tag) {
    const std::span<const Slot> expected = parent.model.slots.subspan(parent.last_slot);
    if (const Slot* slot = take_expected_tag(expected, parent.unprefixed)) {
      tag = {slot->name, false, binding_count_};
      child.name = slot->name;
      child.space = parent.unprefixed;
      return slot;
    }
    const std::optional<Tag> scanned = read_start_tag(child);
    if (!scanned) return nullptr;
    tag = *scanned;
    return slot_of(child, parent.model, parent.last_slot);
  }

  [[gnu::always_inline]] bool read_child(Parent& parent) {
    const bool is_in_root = parent.level == 1;
    const bool is_kept = request_.keeps_values || parent.level <= outline_levels;
    Node* child = &unkept_;
    if (is_kept) child = &tree_.add_node();
    if (!begin_element(*child)) return false;
    Tag tag;
    const Slot* slot = read_child_tag(parent, *child, tag);
    if (slot == nullptr || slot->needs_xerces) return false;
    // The root's wildcard is for the body. Any other holds an extension, which Xerces must judge.
    if (slot->is_wildcard() && !is_in_root) return false;

    const std::size_t index = parent.model.index_of(*slot);
    const bool is_in_order = index >= parent.last_slot;
    parent.last_slot = index;
    const bool demands_order = is_in_root || !is_kept;
    if (!is_in_order && demands_order) return false;
    std::size_t& count = counts_[parent.first_count + index];
    ++count;
    if (count > slot->max) return false;

    const Slot* declaration = slot->is_wildcard() ? models_.globals.slot_for(*child) : slot;
    if (declaration == nullptr || declaration->needs_xerces) return false;
    if (!read_rest(*child, tag, *declaration->content, parent.level + 1)) return false;
    parent.node.is_sound = parent.node.is_sound && child->is_sound && is_in_order;
    if (is_kept) {
      child->parent = &parent.node;
      *parent.link = child;
      parent.link = &child->next;
    }
    return true;
  }

  bool read_children(Node& node, const ContentModel& model, bool is_empty, std::size_t level) {
    Parent parent{node, model, level, counts_.size(), namespace_of(""), &node.first_child};
    counts_.resize(parent.first_count + model.slots.size());
    // In a type with no slots even a space is invalid, so the end tag must follow at once.
    const bool may_have_children = !is_empty && !model.slots.empty();
    if (may_have_children) {
      while (true) {
        if (!skip_between_elements()) return false;
        if (in_.rest().starts_with("</")) break;
        if (!read_child(parent)) return false;
      }
    }
    for (std::size_t i = 0; i < model.slots.size(); ++i) {
      if (counts_[parent.first_count + i] < model.slots[i].min) return false;
    }
    counts_.resize(parent.first_count);
    return true;
  }

  const ScanRequest& request_;
  const ContentModels& models_;
  Tree& tree_;
  Cursor in_;
  std::vector<Attribute> attributes_;  // Of the last start tag.
  std::vector<std::size_t> counts_;    // Of children, for each slot of each open element.
  std::array<const Namespace*, most_bindings> bindings_{};
  std::size_t binding_count_ = 0;
  Node unkept_;  // Stands for each element that the tree does not keep.
};

}  // namespace

std::optional<Tree> accept(const ScanRequest& request, const ContentModels& models) {
  constexpr std::size_t bytes_for_a_few_attributes = 900;
  Tree tree(request.keeps_values ? request.utf8.size() / 4 : bytes_for_a_few_attributes);
  if (!Acceptor(request, models, tree).read_document()) return std::nullopt;
  return tree;
}

}  // namespace denbun::xml
