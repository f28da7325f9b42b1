// Writes one definition for each complex type that a Report can hold.

#include "lossless/json_schema.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>
#include <vector>

#include "json/writer.hpp"
#include "lossless/shape.hpp"

namespace denbun::lossless {
namespace {

using xml::ContentModel;
using xml::Slot;

constexpr std::string_view undeclared_name = "undeclared";

/// An object in the JSON. One type gives two if it stands both in a wildcard and in a named slot.
struct Definition {
  const ContentModel* model = nullptr;
  std::string_view uri = {};  // The value of `@xmlns`; empty if it has none.

  auto operator<=>(const Definition&) const = default;
};

/// `seismology1.Earthquake`: the end of the type's namespace, and its name without JMA's `type.`.
std::string name_of(const ContentModel& model) {
  const Name type = split_qualified(model.type_name).value_or(Name{});
  std::string_view schema = type.uri;
  if (schema.ends_with('/')) schema.remove_suffix(1);
  schema.remove_prefix(schema.rfind('/') + 1);
  const std::string_view local =
      type.local.starts_with("type.") ? type.local.substr(5) : type.local;

  std::string name = text::concat({schema, ".", local});
  const auto needs_escape = [](char c) {
    return !text::is_letter(c) && !text::is_digit(c) && c != '.';
  };
  std::ranges::replace_if(name, needs_escape, '_');
  return name;
}

class Describer {
 public:
  explicit Describer(const xml::ContentModels& models) : models_(models) {}

  std::string describe() {
    const Slot* report = models_.globals.slot_for(xml::report_name, xml::report_namespace);
    root_ = report == nullptr ? nullptr : report->content;
    out_.object([&] {
      out_.put("$schema", "http://json-schema.org/draft-07/schema#");
      out_.put("title", "JMA telegram");
      out_.put("type", "object");
      out_.key("properties").object([&] {
        out_.key(damage_key)
            .raw(
                R"({"type":"array","items":{"type":"object","properties":{"path":{"type":"string"},)"
                R"("id":{"type":"string"}},"required":["path","id"]}})");
        if (root_ != nullptr) out_.key(xml::report_name).object([&] { put_value({root_}); });
      });
      out_.key("required").strings(std::vector{xml::report_name});
      out_.key("additionalProperties").boolean(false);
      out_.key("definitions").object([&] { put_definitions(); });
    });
    return out_.text();
  }

 private:
  void put_definitions() {
    while (!unwritten_.empty()) {
      // Writing one definition may add more.
      const std::vector<Definition> batch = std::exchange(unwritten_, {});
      for (const Definition& definition : batch)
        out_.key(names_[definition]).object([&] { put_object(definition); });
    }
    out_.key(undeclared_name).object([&] {
      out_.put("type", "array");
      out_.key("items").object([&] {
        out_.key("type").raw(R"(["object","null"])");
        out_.key("properties").object([&] {
          put_string(text_key);
          put_order();
        });
        put_patterns("^@", true);
        out_.key("additionalProperties").boolean(false);
      });
    });
  }

  void put_reference(std::string_view name) {
    out_.put("$ref", text::concat({"#/definitions/", name}));
  }

  void put_string(std::string_view key) { out_.key(key).raw(R"({"type":"string"})"); }

  void put_order() { out_.key(order_key).raw(R"({"type":"array","items":{"type":"string"}})"); }

  void put_patterns(std::string_view attributes, bool has_undeclared_children) {
    out_.key("patternProperties").object([&] {
      put_string(attributes);
      if (has_undeclared_children) out_.key("^\\{").object([&] { put_reference(undeclared_name); });
    });
  }

  /// The keywords for one element.
  void put_value(const Definition& definition) {
    if (is_string(*definition.model) && definition.uri.empty()) return out_.put("type", "string");
    if (!names_.contains(definition)) {
      std::string name = name_of(*definition.model);
      while (taken_names_.contains(name)) name += '_';
      taken_names_.insert(name);
      names_[definition] = name;
      unwritten_.push_back(definition);
    }
    put_reference(names_[definition]);
  }

  void put_choice(const std::vector<Definition>& choices, bool may_be_null) {
    if (choices.size() == 1 && !may_be_null) return put_value(choices[0]);
    out_.key("anyOf").array([&] {
      for (const Definition& choice : choices) out_.object([&] { put_value(choice); });
      if (may_be_null) out_.raw(R"({"type":"null"})");
    });
  }

  void put_child(std::string_view key, const Slot& slot, const std::vector<Definition>& choices) {
    out_.key(key).object([&] {
      if (!is_array(slot)) return put_choice(choices, slot.is_nillable);
      out_.put("type", "array");
      out_.key("items").object([&] { put_choice(choices, slot.is_nillable); });
      // An empty array is never written: its key is left out.
      const std::size_t least = slot.is_wildcard() ? 1 : std::max<std::size_t>(slot.min, 1);
      out_.key("minItems").number(std::to_string(least));
      if (slot.max != SIZE_MAX) out_.key("maxItems").number(std::to_string(slot.max));
    });
  }

  /// The declared elements that may stand in a slot, by their key.
  [[nodiscard]] std::map<std::string_view, std::vector<Definition>> choices_in(
      const Slot& slot, const ContentModel& model) const {
    if (!slot.is_wildcard()) return {{slot.name, {{slot.content}}}};
    std::map<std::string_view, std::vector<Definition>> choices;
    for (const Slot& global : models_.globals.slots) {
      // The root's wildcard admits nearly anything, but only a body makes a telegram.
      if (&model == root_ && global.name != xml::body_name) continue;
      if (model.slot_for(global.name, global.uris[0]) != &slot) continue;
      choices[global.name].push_back(
          {global.content, needs_namespace_key(slot) ? global.uris[0] : ""});
    }
    return choices;
  }

  /// Returns the keys that are required.
  std::vector<std::string> put_properties(const Definition& definition) {
    const ContentModel& model = *definition.model;
    std::vector<std::string> required;
    if (!definition.uri.empty()) {
      out_.key(namespace_key).object([&] { out_.put("const", definition.uri); });
      required.emplace_back(namespace_key);
    }
    for (const xml::AttributeUse& use : model.attributes) {
      const std::string key = use.uri.empty() ? text::concat({"@", use.name})
                                              : text::concat({"@{", use.uri, "}", use.name});
      put_string(key);
      if (use.is_required) required.push_back(key);
    }
    if (model.text != nullptr) put_string(text_key);
    if (model.text != nullptr && model.slots.empty()) required.emplace_back(text_key);

    bool has_free_order = false;
    for (const Slot& slot : model.slots) {
      for (const auto& [key, choices] : choices_in(slot, model)) {
        put_child(key, slot, choices);
        if (slot.min > 0 && (!slot.is_wildcard() || &model == root_)) required.emplace_back(key);
      }
      has_free_order |= slot.is_wildcard() && is_array(slot);
      has_free_order |= std::ranges::count(model.slots, slot.rank, &Slot::rank) > 1;
    }
    if (has_free_order) put_order();
    return required;
  }

  void put_object(const Definition& definition) {
    const ContentModel& model = *definition.model;
    std::vector<std::string> required;
    out_.put("type", "object");
    out_.key("properties").object([&] { required = put_properties(definition); });
    if (!required.empty()) out_.key("required").strings(required);
    const bool has_wildcard = std::ranges::any_of(model.slots, &Slot::is_wildcard);
    // Any element may have XML Schema's own attributes, such as xsi:schemaLocation.
    put_patterns(model.allows_any_attribute ? "^@" : "^@\\{", has_wildcard);
    out_.key("additionalProperties").boolean(false);
  }

  const xml::ContentModels& models_;
  const ContentModel* root_ = nullptr;
  json::Writer out_;
  std::map<Definition, std::string> names_;
  std::set<std::string> taken_names_;
  std::vector<Definition> unwritten_;
};

}  // namespace

std::string json_schema(const xml::ContentModels& models) { return Describer(models).describe(); }

}  // namespace denbun::lossless
