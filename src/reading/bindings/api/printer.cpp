// Walks a draft beside the telegram that was bound, and takes from that whatever was not edited.
#include "bindings/api/printer.hpp"

#include <algorithm>

#include "markup/escape.hpp"
#include "xml/characters.hpp"
#include "xml/content_model.hpp"

namespace denbun::binding {
namespace {

using text::concat;

/// An element that is being written.
struct Frame {
  const Draft& draft;
  Original original;
  const xml::Slot& declaration;
  const Frame* parent = nullptr;

  /// The namespace of a name with no prefix, inside it.
  [[nodiscard]] std::string_view default_uri() const {
    return original.node != nullptr ? uri_of("", *original.node).value_or("") : draft.uri;
  }

  [[nodiscard]] bool has_same_content() const {
    return original.draft != nullptr && original.draft->text == draft.text &&
           original.draft->children == draft.children;
  }

  [[nodiscard]] bool stays_nil() const {
    return original.node != nullptr && original.node->is_nil() && has_same_content();
  }

  [[nodiscard]] std::string path() const {
    if (parent == nullptr) return concat({"/", draft.name});
    const std::vector<Draft>& siblings = parent->draft.children;
    const auto count_before = [&](const Draft* end) {
      return std::ranges::count(siblings.data(), end, draft.name, &Draft::name);
    };
    const bool repeats = count_before(siblings.data() + siblings.size()) > 1;
    const std::string index = '[' + std::to_string(count_before(&draft) + 1) + ']';
    return concat({parent->path(), "/", draft.name, repeats ? index : ""});
  }
};

const xml::Slot& global(const Draft& element) {
  return *xml::built_in_models.globals.slot_for(element.name, element.uri);
}

bool is_extension(const xml::Node& child, const xml::ContentModel& model) {
  const xml::Slot* slot = model.slot_for(child);
  const bool is_in_root = child.parent->parent == nullptr;
  return slot != nullptr && slot->is_wildcard() && !is_in_root;
}

/// The first extension in or below `node`, or null.
const xml::Node* find_extension(const xml::Node& node, const xml::ContentModel& model) {
  for (const xml::Node& child : node.children()) {
    if (is_extension(child, model)) return &child;
    const xml::Slot* slot = model.slot_for(child);
    if (slot == nullptr || slot->is_wildcard()) continue;
    if (const xml::Node* found = find_extension(child, *slot->content)) return found;
  }
  return nullptr;
}

/// Whether the classes have no place for an attribute that the schemas allow.
bool is_beyond_classes(const xml::Attribute& attribute, const xml::Node& node,
                       const xml::ContentModel& model) {
  if (attribute.kind != xml::AttributeKind::data) return attribute.kind != xml::AttributeKind::nil;
  const xml::AttributeUse* use = model.use_of(xml::local_part_of(attribute.name));
  if (use != nullptr && find_attribute(node, use->name, use->uri) == &attribute) return false;
  return model.allows_any_attribute || node.attribute(xml::AttributeKind::type) != nullptr;
}

class Printer {
 public:
  explicit Printer(Findings& findings) : findings_(findings) {}

  std::string take() { return std::move(out_); }

  void print(const Frame& frame) {
    const xml::Node* node = frame.original.node;
    const std::string_view prefix = node != nullptr ? node->space->prefix : "";
    const std::string name = concat({prefix, prefix.empty() ? "" : ":", frame.draft.name});
    out_ += '<' + name;
    for (const auto& [attribute, value] : attributes_of(frame)) {
      out_ += concat({" ", attribute, "=\""});
      print_text(frame, value, markup::LineBreaks::escaped);
      out_ += '"';
    }
    out_ += '>';
    if (!frame.stays_nil()) print_content(frame);
    out_ += "</" + name + '>';
  }

 private:
  using Attributes = std::map<std::string, std::string_view>;

  static Attributes attributes_of(const Frame& frame) {
    Attributes attributes;
    const xml::Node* node = frame.original.node;
    if (node != nullptr) {
      for (const xml::Attribute& attribute : node->attributes) {
        const bool is_kept_nil = attribute.kind == xml::AttributeKind::nil && frame.stays_nil();
        if (is_kept_nil || is_beyond_classes(attribute, *node, *frame.declaration.content))
          attributes.emplace(attribute.name, attribute.value);
      }
    } else if (frame.parent == nullptr || frame.parent->default_uri() != frame.draft.uri) {
      attributes["xmlns"] = frame.draft.uri;
    }
    const bool becomes_nil =
        frame.draft.has_nil_value && frame.declaration.is_nillable && !frame.stays_nil();
    if (becomes_nil) {
      attributes["xmlns:xsi"] = xml::instance_namespace;
      attributes["xsi:nil"] = "true";
    }
    for (const auto& [prefix, uri] : frame.draft.namespaces) attributes["xmlns:" + prefix] = uri;
    for (const Draft::Attribute& attribute : frame.draft.attributes)
      add(attribute, frame.original, attributes);
    return attributes;
  }

  static void add(const Draft::Attribute& attribute, const Original& original,
                  Attributes& attributes) {
    const bool is_unedited =
        original.draft != nullptr && std::ranges::count(original.draft->attributes, attribute) > 0;
    const xml::Attribute* written =
        is_unedited ? find_attribute(*original.node, attribute.name, attribute.uri) : nullptr;
    if (written != nullptr) {
      attributes.emplace(written->name, written->value);
    } else if (attribute.uri.empty()) {
      attributes.emplace(attribute.name, attribute.value);
    } else {
      const std::string prefix = own_prefix(attribute.uri);
      attributes["xmlns:" + prefix] = attribute.uri;
      attributes[concat({prefix, ":", attribute.name})] = attribute.value;
    }
  }

  void print_text(const Frame& frame, std::string_view value, markup::LineBreaks line_breaks) {
    if (xml::is_xml_text(value)) return markup::append_escaped(out_, value, line_breaks);
    findings_.add(Severity::error, "schema.value", {},
                  findings_.is_full(Severity::error) ? "" : frame.path(),
                  "a value is not UTF-8, or has a character that XML does not allow");
  }

  void print_content(const Frame& frame) {
    const xml::ContentModel& model = *frame.declaration.content;
    if (model.text == nullptr) return print_children(frame, model);
    const std::string_view value =
        frame.has_same_content() ? frame.original.node->text : frame.draft.text;
    print_text(frame, value, markup::LineBreaks::kept);
  }

  void print_children(const Frame& frame, const xml::ContentModel& model) {
    std::multimap<std::size_t, const xml::Node*> extensions;  // By their rank.
    if (frame.original.node != nullptr) {
      for (const xml::Node& child : frame.original.node->children()) {
        if (is_extension(child, model)) extensions.emplace(model.slot_for(child)->rank, &child);
      }
    }
    const auto print_extensions_before = [&](std::size_t rank) {
      while (!extensions.empty() && extensions.begin()->first < rank) {
        out_ += xml::write(*extensions.begin()->second);
        extensions.erase(extensions.begin());
      }
    };

    const Pairing pairing = pair_children(frame.draft, frame.original);
    for (const xml::Node* doubtful : pairing.doubtful) warn_of_lost_extension(*doubtful, model);
    for (std::size_t i = 0; i < frame.draft.children.size(); ++i) {
      const Draft& child = frame.draft.children[i];
      const xml::Slot& slot = *model.slot_for(child.name, child.uri);
      print_extensions_before(slot.rank);
      print({child, pairing.originals[i], slot.is_wildcard() ? global(child) : slot, &frame});
    }
    print_extensions_before(SIZE_MAX);
  }

  void warn_of_lost_extension(const xml::Node& doubtful, const xml::ContentModel& parent) {
    const xml::ContentModel* model =
        xml::built_in_models.of_child(*parent.slot_for(doubtful), doubtful);
    const xml::Node* extension = find_extension(doubtful, *model);
    if (extension == nullptr) return;
    xml::report(
        findings_, Severity::warning, "schema.unknown-element", *extension,
        "this extension is left out: elements named " + text::quoted(doubtful.name) +
            " were both edited and added or removed, so nothing tells which of them had it");
  }

  Findings& findings_;
  std::string out_ = R"(<?xml version="1.0" encoding="UTF-8"?>)"
                     "\n";
};

}  // namespace

std::string print(const Draft& report, const Original& original, Findings& findings) {
  Printer printer(findings);
  printer.print({report, original, global(report)});
  return printer.take();
}

}  // namespace denbun::binding
