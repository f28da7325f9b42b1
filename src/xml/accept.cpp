#include "xml/accept.hpp"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "xml/cursor.hpp"

namespace denbun::xml {
namespace {

// Far above what JMA sends. They bound the recursion and the quadratic searches, whatever the caller's limits are.
constexpr std::size_t most_levels = 64;
constexpr std::size_t most_attributes = 32;
constexpr std::size_t most_bindings = 32;

/// Takes the next attribute of the XML declaration if it has this name and one of these values.
bool take_setting(std::span<const Attribute>& rest, std::string_view name,
                  std::initializer_list<std::string_view> values) {
  if (rest.empty() || rest[0].name != name || std::ranges::find(values, rest[0].value) == values.end()) return false;
  rest = rest.subspan(1);
  return true;
}

bool has_valid_attributes(std::span<const Attribute> attributes, const ContentModel& model) {
  std::ptrdiff_t required = 0;
  for (const Attribute& attribute : attributes) {
    if (attribute.kind == AttributeKind::declaration) continue;
    const AttributeUse* use = model.use_of(attribute.name);
    if (use == nullptr || !is_plainly_valid(*use->type, attribute.value)) return false;
    // Xerces would normalise the padding away.
    if (use->type->lexical != Lexical::text && text::trim_ascii(attribute.value) != attribute.value) return false;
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
    Node& root = tree_.make<Node>(1).front();
    tree_.root = &root;
    if (!read_declaration() || !skip_between_elements()) return false;
    const std::optional<Tag> tag = read_start_tag(root);
    const ContentModel* model = tag ? models_.of_global(root) : nullptr;
    return tag && model != nullptr && read_rest(root, *tag, *model, 1) && skip_between_elements() && in_.is_at_end();
  }

 private:
  struct Tag {
    std::string_view name;  // With its prefix.
    bool is_empty = false;
    std::size_t outer_bindings = 0;
  };

  bool read_declaration() {
    const std::string_view start = in_.rest();
    if (!in_.take("<?xml")) return true;
    if (!read_attributes() || !in_.take("?>") || text::contains({start.data(), in_.rest().data()}, "&")) return false;
    std::span<const Attribute> rest = attributes_;
    if (!take_setting(rest, "version", {"1.0"})) return false;
    take_setting(rest, "encoding", {"UTF-8", "utf-8", "EUC-JP", "Shift_JIS"});  // input/ has converted the text.
    take_setting(rest, "standalone", {"no"});
    return rest.empty();
  }

  [[gnu::always_inline]] bool skip_between_elements() {
    for (in_.skip_space(); in_.take("<!--"); in_.skip_space()) {
      if (!in_.skip_comment()) return false;
    }
    return true;
  }

  /// Into `attributes_`, up to the end of the tag. The only prefix that it knows is `xmlns`.
  bool read_attributes() {
    while (in_.skip_space()) {
      Attribute attribute{in_.take_name(), {}};
      if (attribute.name.empty()) break;
      if (attribute.name == "xmlns") {
        attribute.kind = AttributeKind::declaration;
        if (in_.take(":") && in_.take_name().empty()) return false;
        attribute.name = {attribute.name.data(), in_.rest().data()};
      }
      if (!in_.take("=")) return false;
      const std::string_view quote = in_.rest().starts_with('"') ? "\"" : "'";
      const std::optional<std::string_view> value = in_.take(quote) ? in_.take_data(quote[0], tree_) : std::nullopt;
      if (!value || !in_.take(quote) || attributes_.size() == most_attributes ||
          std::ranges::find(attributes_, attribute.name, &Attribute::name) != attributes_.end())
        return false;
      attribute.value = *value;
      attributes_.push_back(attribute);
    }
    return true;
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
      const bool is_reserved = space.prefix.starts_with("xml") || space.uri == "http://www.w3.org/2000/xmlns/" ||
                               space.uri == "http://www.w3.org/XML/1998/namespace";
      if (is_reserved || space.uri.empty() || std::ranges::any_of(space.uri, text::is_space) ||
          binding_count_ == most_bindings)
        return false;
      bindings_[binding_count_++] = &(tree_.make<Namespace>(1).front() = space);
    }
    return true;
  }

  [[nodiscard]] const Namespace* namespace_of(std::string_view prefix) const {
    for (std::size_t i = binding_count_; i-- > 0;) {
      if (bindings_[i]->prefix == prefix) return bindings_[i];
    }
    return nullptr;
  }

  [[gnu::always_inline]] std::optional<Tag> read_start_tag(Node& node) {
    node.line = static_cast<std::uint32_t>(in_.position().line);
    node.column = static_cast<std::uint32_t>(in_.position().column);
    node.is_declared = node.is_sound = true;
    if (!in_.take("<")) return std::nullopt;
    const char* const start = in_.rest().data();
    std::string_view prefix;
    node.name = in_.take_name();
    if (!node.name.empty() && in_.take(":")) prefix = std::exchange(node.name, in_.take_name());
    Tag tag{{start, in_.rest().data()}, false, binding_count_};
    attributes_.clear();
    if (node.name.empty() || (!in_.rest().starts_with('>') && (!read_attributes() || !bind_prefixes())))
      return std::nullopt;
    tag.is_empty = in_.take("/");
    node.space = namespace_of(prefix);
    if (!in_.take(">") || node.space == nullptr || ++tree_.element_count > request_.limits.max_elements ||
        attributes_.size() > request_.limits.max_attributes)
      return std::nullopt;
    return tag;
  }

  /// From the end of its start tag, whose attributes are still in `attributes_`.
  bool read_rest(Node& node, const Tag& tag, const ContentModel& model, std::size_t level) {
    if (level > std::min(most_levels, request_.limits.max_depth)) return false;
    if ((!attributes_.empty() || !model.attributes.empty()) && !has_valid_attributes(attributes_, model)) return false;
    if (request_.keeps_values && !attributes_.empty()) {
      node.attributes = tree_.make<Attribute>(attributes_.size());
      std::ranges::copy(attributes_, node.attributes.begin());
    }
    if (model.text != nullptr) {
      const std::optional<std::string_view> value = tag.is_empty ? "" : in_.take_data('<', tree_);
      if (!value || (model.text->lexical != Lexical::text && !is_plainly_valid(*model.text, *value))) return false;
      node.text = *value;
    } else if (!read_children(node, model, tag.is_empty, level)) {
      return false;
    }
    binding_count_ = tag.outer_bindings;
    return tag.is_empty || (in_.take("</") && in_.take(tag.name) && in_.take(">"));
  }

  /// Children mostly follow the schema, so the search starts at the last one's slot.
  static const Slot* slot_of(const Node& child, const ContentModel& model, std::size_t last) {
    for (const Slot& slot : model.slots.subspan(last)) {
      if (slot.name == child.name && slot.uris[0].data() == child.space->uri.data()) return &slot;
    }
    return model.slot_for(child);
  }

  bool read_children(Node& node, const ContentModel& model, bool is_empty, std::size_t level) {
    const bool is_root = level == 1;
    const std::size_t first_count = counts_.size();
    counts_.resize(first_count + model.slots.size());
    Node** link = &node.first_child;
    Node unkept;
    for (std::size_t last = 0; !is_empty && !model.slots.empty();) {  // With no slots, even a space is invalid.
      if (!skip_between_elements()) return false;
      if (in_.rest().starts_with("</")) break;
      const bool is_kept = request_.keeps_values || is_root;

      Node& child = is_kept ? tree_.make<Node>(1).front() : unkept;
      const std::optional<Tag> tag = read_start_tag(child);
      const Slot* slot = tag ? slot_of(child, model, last) : nullptr;
      // The root's wildcard is for the body. What stands in any other is an extension, and Xerces' business.
      if (!tag || slot == nullptr || (slot->name.empty() && !is_root)) return false;
      const auto index = static_cast<std::size_t>(slot - model.slots.data());
      const bool is_in_order = index >= std::exchange(last, index);
      if (++counts_[first_count + index] > slot->max || (!is_in_order && (request_.is_strict || is_root))) return false;
      const ContentModel* content = models_.of_child(*slot, child);
      if (content == nullptr || !read_rest(child, *tag, *content, level + 1)) return false;
      node.is_sound = node.is_sound && child.is_sound && is_in_order;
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
};

}  // namespace

std::optional<Tree> accept(const ScanRequest& request, const ContentModels& models) {
  constexpr std::size_t top_of_the_tree = 900;
  Tree tree(request.keeps_values ? request.utf8.size() * 4 : top_of_the_tree);
  if (!Acceptor(request, models, tree).read_document()) return std::nullopt;
  return tree;
}

}  // namespace denbun::xml
