// Builds a tree of the elements that are whole in broken XML.
#include "xml/recover.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "markup/scanner.hpp"
#include "xml/characters.hpp"
#include "xml/content_model.hpp"

namespace denbun::xml {
namespace {

class Recovery {
 public:
  Recovery(const ScanRequest& request, const ContentModels& models, const Failure& failure,
           Findings& findings)
      : models_(models),
        limits_(request.limits),
        failure_(failure),
        findings_(findings),
        rest_(request.utf8),
        position_(request.start),
        tree_(request.utf8.size()) {}

  Tree run() {
    while (!rest_.empty() && !has_closed_root() && is_within_limits()) {
      const std::size_t size = read_token();
      position_ = position_.after(rest_.substr(0, size));
      rest_.remove_prefix(std::min(size, rest_.size()));
    }
    if (!open_.empty() || !has_reported_) report("the telegram ends before </Report>");
    while (!open_.empty()) close(false);
    return std::move(tree_);
  }

 private:
  struct Open {
    Node* node = nullptr;
    std::string_view tag;
    const ContentModel* model = nullptr;  // Null if the schemas do not know it.
    Node** link = nullptr;                // Where its next child goes.
    std::string text = {};
    bool is_spoilt = false;
  };

  [[nodiscard]] bool has_closed_root() const { return tree_.root != nullptr && open_.empty(); }
  [[nodiscard]] bool is_within_limits() const {
    return open_.size() <= limits_.max_depth && tree_.element_count <= limits_.max_elements;
  }

  /// Reports once for each element, since one fault usually causes several more.
  void report(std::string_view cause) {
    const Node* node = open_.empty() ? nullptr : open_.back().node;
    if (has_reported_ && node == reported_at_) return;
    reported_at_ = node;
    const std::string path =
        node == nullptr || findings_.is_full(Severity::error) ? "" : node->path();
    if (!has_reported_) {
      has_reported_ = true;
      return findings_.add(Severity::error, failure_.id, failure_.position, path, failure_.message);
    }
    if (failure_.id == "xml.truncated" && !text::contains(rest_, ">")) return;
    findings_.add(Severity::error, "xml.malformed", position_, path,
                  text::concat({"not well-formed XML: ", cause}));
  }

  void spoil(std::string_view cause) {
    report(cause);
    if (!open_.empty()) open_.back().is_spoilt = true;
  }

  void add_text(std::string_view raw, Within within) {
    if (open_.empty()) return;
    if (!decode(raw, within, open_.back().text)) spoil("a character or a reference is not allowed");
  }

  /// Returns its size.
  std::size_t read_token() {
    const markup::Kind kind = markup::kind_of(rest_);
    if (never_closed_.contains(kind)) return skip_broken_markup();
    const markup::Token token = markup::first_token(rest_);
    if (token.is_tag()) return read_tag(token);
    if (token.ending == markup::Ending::open) never_closed_.insert(kind);
    if (!token.is_closed() || kind == markup::Kind::doctype) return skip_broken_markup();
    if (kind == markup::Kind::text) add_text(token.bytes, Within::text);
    if (kind == markup::Kind::cdata) add_text(token.content, Within::cdata);
    return token.bytes.size();
  }

  /// Only its `<` is skipped, so that the elements after it are still read.
  std::size_t skip_broken_markup() {
    spoil("a tag is broken");
    return 1;
  }

  /// A broken tag is taken to run to a `>`, if one comes before the next tag.
  std::size_t read_tag(const markup::Token& token) {
    const std::string_view tag =
        token.is_closed() ? token.bytes : rest_.substr(0, rest_.find('<', 1));
    const std::string_view name = plain_part_of(token.name);
    if (name.empty() || !text::contains(tag, ">")) return skip_broken_markup();
    if (token.kind != markup::Kind::end_tag) return read_start_tag(tag, name);
    read_end_tag(name);
    return tag.find('>') + 1;
  }

  /// Leaves `rest` at whatever is not an attribute. Only those that are safe to write again are
  /// kept.
  std::span<Attribute> read_attributes(std::string_view& rest) {
    std::vector<Attribute> kept;
    while (kept.size() <= limits_.max_attributes) {
      markup::take_space(rest);
      std::string_view after = rest;
      const std::optional<markup::RawAttribute> raw = markup::take_attribute(after);
      if (!raw || plain_part_of(raw->name) != raw->name) break;
      rest = after;
      const std::string_view name = raw->name;
      std::string value;
      const bool is_well_formed = decode(raw->value, Within::attribute, value);
      const bool is_repeated = std::ranges::count(kept, name, &Attribute::name) > 0;
      const bool is_illegal_declaration =
          name.starts_with("xmlns:") && (value.empty() || name.starts_with("xmlns:xml"));
      if (!is_well_formed || is_repeated) {
        report("an attribute is broken or repeated");
      } else if (!is_illegal_declaration) {
        kept.push_back({name, tree_.copy(value)});
      }
    }
    const std::span<Attribute> attributes = tree_.make<Attribute>(kept.size());
    std::ranges::copy(kept, attributes.begin());
    return attributes;
  }

  static const Slot* slot_named(const Open& parent, std::string_view tag) {
    if (parent.model == nullptr) return nullptr;
    const auto slot =
        std::ranges::find(parent.model->slots, tag.substr(tag.find(':') + 1), &Slot::name);
    return slot == parent.model->slots.end() ? nullptr : &*slot;
  }

  /// An element that belongs beside the open one, not in it, shows that an end tag is missing.
  void close_if_beside(std::string_view tag) {
    if (open_.size() < 2 || open_.back().model == nullptr) return;
    if (slot_named(open_.back(), tag) != nullptr) return;
    const Slot* beside = slot_named(open_[open_.size() - 2], tag);
    if (beside == nullptr) return;
    // A stray value in a container is weak evidence: it may just be an unknown element.
    const bool is_value_in_container =
        open_.back().model->text == nullptr && beside->content->text != nullptr;
    if (is_value_in_container) return;
    report("an end tag is missing");
    close(false);
  }

  std::size_t read_start_tag(std::string_view tag, std::string_view name) {
    close_if_beside(name);
    Node& node = tree_.add_node();
    std::string_view rest = tag.substr(1 + name.size());
    node.attributes = read_attributes(rest);
    node.name = name.substr(name.find(':') + 1);
    node.parent = open_.empty() ? nullptr : open_.back().node;
    node.set_position(position_);
    const auto unsafe = std::ranges::remove_if(node.attributes, [&](const Attribute& attribute) {
      const std::string_view prefix = prefix_of(attribute.name);
      const bool is_nil =
          attribute.name.ends_with(":nil") && uri_of(prefix, node) == instance_namespace;
      return !prefix.empty() && prefix != "xmlns" && !is_nil;
    });
    node.attributes = node.attributes.first(node.attributes.size() - unsafe.size());

    const std::optional<std::string_view> uri = uri_of(prefix_of(name), node);
    node.space = tree_.add_namespace({uri.value_or(""), uri ? prefix_of(name) : ""});
    const Slot* slot = open_.empty() ? nullptr : slot_named(open_.back(), name);
    if (open_.empty()) tree_.root = &node;
    ++tree_.element_count;
    open_.push_back({&node, name, slot != nullptr ? slot->content : models_.of_global(node),
                     &node.first_child});

    const std::size_t end = rest.find('>');
    if (!uri) spoil("a prefix is not declared");
    if (end != 0 && !rest.starts_with("/>")) spoil("a start tag is broken");
    if (end == rest.npos) return tag.size();
    if (rest.substr(0, end).ends_with('/')) close(true);
    return static_cast<std::size_t>(rest.data() - tag.data()) + end + 1;
  }

  void read_end_tag(std::string_view name) {
    if (open_.empty()) return report("an end tag has no start");
    if (open_.back().tag == name) return close(true);
    report("an end tag does not match");
    if (std::ranges::count(open_, name, &Open::tag) > 0) {
      while (open_.back().tag != name) close(false);
      close(true);
    } else if (slot_named(open_.back(), name) != nullptr || open_.size() == 1) {
      open_.back().is_spoilt = true;  // A child's start tag is missing.
    } else {
      close(false);  // One of the two tags is misspelt.
    }
  }

  /// A value that is not whole is dropped. A container keeps its whole children.
  void close(bool has_end_tag) {
    const Open element = std::move(open_.back());
    open_.pop_back();
    Node& node = *element.node;
    if (element.is_spoilt || !has_end_tag) node.is_broken = true;
    node.has_loss = node.is_broken;
    if (node.first_child == nullptr) node.text = tree_.copy(element.text);
    if (open_.empty()) return;
    Open& parent = open_.back();
    if (node.is_broken && node.first_child == nullptr) {
      parent.node->is_broken = true;
    } else {
      *parent.link = &node;
      parent.link = &node.next;
    }
  }

  const ContentModels& models_;
  const Limits& limits_;
  const Failure& failure_;
  Findings& findings_;
  std::string_view rest_;
  Position position_;
  Tree tree_;
  std::vector<Open> open_;
  // The rest lacks their closers; searching again would be quadratic.
  std::set<markup::Kind> never_closed_;
  bool has_reported_ = false;
  const Node* reported_at_ = nullptr;
};

}  // namespace

Tree recover(const ScanRequest& request, const ContentModels& models, const Failure& failure,
             Findings& findings) {
  return Recovery(request, models, failure, findings).run();
}

}  // namespace denbun::xml
