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

using text::is_same;

bool has_valid_attributes(std::span<const Attribute> attributes, const ContentModel& model) {
  std::ptrdiff_t required = 0;
  for (const Attribute& attribute : attributes) {
    if (attribute.kind == AttributeKind::declaration) continue;
    const AttributeUse* use = model.use_of(attribute.name);
    if (use == nullptr || !is_plainly_valid(*use->type, attribute.value)) return false;
    // Xerces would normalise the padding away.
    if (use->type->lexical != Lexical::text && text::trim_ascii(attribute.value) != attribute.value)
      return false;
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
    if (!read_declaration() || !skip_between_elements() || !begin_element(root)) return false;
    const std::optional<Tag> tag = read_start_tag(root);
    const ContentModel* model = tag ? models_.of_global(root) : nullptr;
    if (model == nullptr || !read_rest(root, *tag, *model, 1)) return false;
    root.is_sound = is_all_in_order_;
    return skip_between_elements() && in_.is_at_end();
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
    return is_plain && in_.pass(declaration->bytes) != Cursor::Passed::forbidden;
  }

  [[gnu::always_inline]] bool skip_between_elements() {
    in_.skip_space();
    return !in_.rest().starts_with("<!") || skip_comments();
  }

  bool skip_comments() {
    while (in_.rest().starts_with("<!")) {
      const markup::Token token = markup::first_token(in_.rest());
      const bool is_sound_comment =
          token.kind == markup::Kind::comment && markup::skip_misc(token.bytes).empty();
      if (!is_sound_comment || in_.pass(token.bytes) == Cursor::Passed::forbidden) return false;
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
      if (&*std::ranges::find(attributes_, attribute.name, &Attribute::name) != &attribute)
        return false;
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
      const Namespace space{as_in_tables(attribute.value),
                            attribute.name.substr(std::min<std::size_t>(attribute.name.size(), 6))};
      const bool is_reserved = space.prefix.starts_with("xml") ||
                               space.uri == "http://www.w3.org/2000/xmlns/" ||
                               space.uri == xml_namespace;
      if (is_reserved || space.uri.empty() || std::ranges::any_of(space.uri, text::is_space) ||
          binding_count_ == most_bindings)
        return false;
      bindings_[binding_count_++] = &(tree_.make<Namespace>(1).front() = space);
    }
    return true;
  }

  [[nodiscard]] const Namespace* namespace_of(std::string_view prefix) const {
    for (std::size_t i = binding_count_; i-- > 0;) {
      if (is_same(bindings_[i]->prefix, prefix)) return bindings_[i];
    }
    return nullptr;
  }

  /// False if that is one element too many.
  [[gnu::always_inline]] bool begin_element(Node& node) {
    node.line = static_cast<std::uint32_t>(in_.position().line);
    node.column = static_cast<std::uint32_t>(in_.position().column);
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
    if ((!attributes_.empty() || !model.attributes.empty()) &&
        !has_valid_attributes(attributes_, model))
      return false;
    if (request_.keeps_values && !attributes_.empty()) {
      node.attributes = tree_.make<Attribute>(attributes_.size());
      std::ranges::copy(attributes_, node.attributes.begin());
    }
    if (model.text != nullptr) {
      const std::optional<std::string_view> value = tag.is_empty ? "" : in_.take_text(tree_);
      if (!value ||
          (model.text->lexical != Lexical::text && !is_plainly_valid(*model.text, *value)))
        return false;
      node.text = *value;
    } else if (!read_children(node, model, tag.is_empty, level)) {
      return false;
    }
    binding_count_ = tag.outer_bindings;
    return tag.is_empty || read_end_tag(tag.name);
  }

  /// Only the plain form is taken, so it is compared and not scanned.
  bool read_end_tag(std::string_view name) {
    if (!in_.take("</") || !is_same(in_.rest().substr(0, name.size()), name)) return false;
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

  bool read_children(Node& node, const ContentModel& model, bool is_empty, std::size_t level) {
    const bool is_root = level == 1;
    const std::size_t first_count = counts_.size();
    counts_.resize(first_count + model.slots.size());
    Node** link = &node.first_child;
    const Namespace* const unprefixed = namespace_of("");
    // With no slots, even a space is invalid.
    for (std::size_t last = 0; !is_empty && !model.slots.empty();) {
      if (!skip_between_elements()) return false;
      if (in_.rest().starts_with("</")) break;
      const bool is_kept = request_.keeps_values || is_root;

      Node& child = is_kept ? tree_.add_node() : unkept_;
      if (!begin_element(child)) return false;
      std::optional<Tag> tag;
      const Slot* slot = take_expected_tag(model.slots.subspan(last), unprefixed);
      if (slot != nullptr) {
        tag = Tag{slot->name, false, binding_count_};
        child.name = slot->name;
        child.space = unprefixed;
      } else {
        tag = read_start_tag(child);
        if (tag) slot = slot_of(child, model, last);
      }
      // The root's wildcard is for the body. What stands in any other is an extension, and Xerces'
      // business.
      if (!tag || slot == nullptr || (slot->name.empty() && !is_root)) return false;
      const auto index = static_cast<std::size_t>(slot - model.slots.data());
      const bool is_in_order = index >= std::exchange(last, index);
      if (++counts_[first_count + index] > slot->max ||
          (!is_in_order && (request_.is_strict || is_root)))
        return false;
      const ContentModel* content = models_.of_child(*slot, child);
      if (content == nullptr || !read_rest(child, *tag, *content, level + 1)) return false;
      node.is_sound = node.is_sound && child.is_sound && is_in_order;
      is_all_in_order_ = is_all_in_order_ && is_in_order;
      if (!is_kept) continue;
      child.parent = &node;
      *std::exchange(link, &child.next) = &child;
    }
    for (std::size_t i = 0; i < model.slots.size(); ++i) {
      if (counts_[first_count + i] < model.slots[i].min) return false;
    }
    counts_.resize(first_count);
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
  bool is_all_in_order_ = true;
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
