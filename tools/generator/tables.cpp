// Writes each struct of xml/content_model.hpp as an initialiser.
#include "tables.hpp"

#include <cstdint>
#include <map>
#include <vector>

#include "support/text.hpp"

namespace denbun::generator {
namespace {

std::string truth(bool value) { return value ? "true" : "false"; }

std::string count(std::size_t value) {
  return value == SIZE_MAX ? "SIZE_MAX" : std::to_string(value);
}

std::string braced(const std::vector<std::string>& members, std::string_view separator = ", ") {
  std::string out = "{";
  for (const std::string& member : members) {
    if (out.size() > 1) out += separator;
    out += member;
  }
  return out + '}';
}

/// The functions return an expression, and define first whatever it names.
class TableWriter {
 public:
  std::string source(const xml::ContentModels& models) {
    const std::string globals = slots(models.globals.slots);
    return text::concat({"#include \"xml/content_model.hpp\"\n\n",
                         "namespace denbun::xml {\nnamespace tables {\n\n", declarations_, "\n",
                         definitions_, "\n}  // namespace tables\n\n",
                         "constinit const ContentModels built_in_models = {{tables::", globals,
                         "}};\n\n}  // namespace denbun::xml\n"});
  }

 private:
  /// Equal constants are shared. The fast validator relies on that for namespaces.
  std::string constant(std::string_view type, std::string_view suffix, const std::string& value) {
    const std::string next_name = "c" + std::to_string(constants_.size());
    const auto [entry, is_new] = constants_.try_emplace(text::concat({type, value}), next_name);
    if (is_new)
      definitions_ +=
          text::concat({"constexpr ", type, " ", next_name, suffix, " = ", value, ";\n"});
    return entry->second;
  }

  template <class Item, class Write>
  std::string array(std::string_view type, std::span<const Item> items, Write write) {
    if (items.empty()) return "{}";
    std::vector<std::string> members;
    for (const Item& item : items) members.push_back("\n    " + write(item));
    return constant(type, "[]", braced(members, ","));
  }

  std::string words(std::span<const std::string_view> items) {
    return array("std::string_view", items, literal);
  }

  std::string simple_type(const xml::SimpleType* type) {
    if (type == nullptr) return "nullptr";
    const std::string members = array("const SimpleType*", type->members,
                                      [&](const auto* member) { return simple_type(member); });
    const std::string lexical = "Lexical{" + std::to_string(static_cast<int>(type->lexical)) + '}';
    return '&' + constant("SimpleType", "",
                          braced({lexical, std::to_string(type->min), std::to_string(type->max),
                                  words(type->words), members}));
  }

  std::string slots(std::span<const xml::Slot> items) {
    return array("Slot", items, [&](const xml::Slot& slot) {
      return braced({literal(slot.name), words(slot.uris), truth(slot.is_negated), count(slot.rank),
                     count(slot.min), count(slot.max), model(slot.content), truth(slot.is_nillable),
                     truth(slot.needs_xerces)});
    });
  }

  std::string attributes(std::span<const xml::AttributeUse> items) {
    return array("AttributeUse", items, [&](const xml::AttributeUse& use) {
      return braced(
          {literal(use.name), simple_type(use.type), truth(use.is_required), literal(use.uri)});
    });
  }

  std::string model(const xml::ContentModel* content) {
    if (content == nullptr) return "nullptr";
    // It is named and declared first, since a type may contain itself.
    const std::string next_name = "model" + std::to_string(models_.size());
    const auto [entry, is_new] = models_.try_emplace(content, next_name);
    if (is_new) {
      declarations_ += "extern const ContentModel " + next_name + ";\n";
      const std::string value =
          braced({slots(content->slots), attributes(content->attributes),
                  truth(content->allows_any_attribute), simple_type(content->text),
                  literal(content->type_name), truth(content->needs_xerces)});
      definitions_ += "constinit const ContentModel " + next_name + " = " + value + ";\n";
    }
    return '&' + entry->second;
  }

  std::map<std::string, std::string> constants_;  // By type and value.
  std::map<const xml::ContentModel*, std::string> models_;
  std::string declarations_;
  std::string definitions_;
};

}  // namespace

std::string literal(std::string_view text) {
  std::string out = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\') out += '\\';
    out += c;
  }
  return out + '"';
}

std::string tables_source(const xml::ContentModels& models) { return TableWriter().source(models); }

}  // namespace denbun::generator
