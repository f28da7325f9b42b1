// Tells which of Xerces' simple types the fast validator can check, and how.
#include "xml/loaded_types.hpp"

#include <algorithm>
#include <array>

#include "support/text.hpp"
#include "xml/tree.hpp"
#include "xml/xerces.hpp"

namespace denbun::xml {
namespace {

using Definition = xercesc::XSSimpleTypeDefinition;

/// Empty unless XML Schema itself defines the type.
std::string built_in_name(xercesc::XSTypeDefinition& definition) {
  const bool is_built_in = to_utf8(definition.getNamespace()) == schema_namespace;
  return is_built_in ? to_utf8(definition.getName()) : "";
}

SimpleType built_in_type(std::string_view name) {
  constexpr int nine_digits = 999'999'999;
  static constexpr std::array<std::string_view, 4> truth_values = {"true", "false", "1", "0"};
  if (name == "string") return {Lexical::text};
  if (name == "token") return {Lexical::token};
  if (name == "anyURI") return {Lexical::uri};
  if (name == "dateTime") return {Lexical::date_time};
  if (name == "duration") return {Lexical::duration};
  if (name == "float") return {Lexical::floating};
  if (name == "integer" || name == "int") return {Lexical::integer, -nine_digits, nine_digits};
  if (name == "unsignedByte") return {Lexical::integer, 0, 255};
  if (name == "unsignedShort") return {Lexical::integer, 0, 65'535};
  if (name == "boolean") return {.lexical = Lexical::word, .words = truth_values};
  return {};
}

/// Every word of patterns such as `CC[A-Z]`. None if any pattern is of another kind.
std::vector<std::string> words_of_patterns(const std::vector<std::string>& patterns) {
  constexpr std::string_view any_capital = "[A-Z]";
  std::vector<std::string> words;
  for (const std::string& pattern : patterns) {
    if (!pattern.ends_with(any_capital)) return {};
    const std::string stem = pattern.substr(0, pattern.size() - any_capital.size());
    if (!std::ranges::all_of(stem, text::is_letter)) return {};
    for (char last = 'A'; last <= 'Z'; ++last) words.push_back(stem + last);
  }
  return words;
}

int facets_of(const Definition& definition) {
  return definition.getDefinedFacets() & ~Definition::FACET_WHITESPACE;
}

/// Words that are certainly values of a restricted string. Others may be too.
std::vector<std::string> words_of(Definition& definition) {
  const std::string base = built_in_name(*definition.getBaseType());
  if (base != "string" && base != "token") return {};
  std::vector<std::string> words;
  if (facets_of(definition) == Definition::FACET_ENUMERATION)
    words = to_utf8(definition.getLexicalEnumeration());
  if (facets_of(definition) == Definition::FACET_PATTERN)
    words = words_of_patterns(to_utf8(definition.getLexicalPattern()));
  // A facet may change white space before the value is compared.
  std::erase_if(words,
                [](const std::string& word) { return std::ranges::any_of(word, text::is_space); });
  return words;
}

}  // namespace

const SimpleType* LoadedTypes::type_of(Definition* definition) {
  const auto [found, is_new] = entries_.try_emplace(definition);
  Entry& entry = found->second;
  if (!is_new || definition == nullptr) return &entry.type;
  const std::string name = built_in_name(*definition);
  if (name.empty()) {
    describe_derived(*definition, entry);
  } else {
    entry.type = built_in_type(name);
  }
  return &entry.type;
}

void LoadedTypes::describe_derived(Definition& definition, Entry& entry) {
  if (definition.getVariety() == Definition::VARIETY_ATOMIC) {
    entry.texts = words_of(definition);
    entry.words.assign(entry.texts.begin(), entry.texts.end());
    if (!entry.words.empty()) entry.type = {.lexical = Lexical::word, .words = entry.words};
    return;
  }
  const bool is_restriction = built_in_name(*definition.getBaseType()) != "anySimpleType";
  if (is_restriction || facets_of(definition) != 0) return;

  if (definition.getVariety() == Definition::VARIETY_LIST) {
    entry.members = {type_of(definition.getItemType())};
    entry.type = {.lexical = Lexical::list, .members = entry.members};
    return;
  }
  xercesc::XSSimpleTypeDefinitionList* members = definition.getMemberTypes();
  for (XMLSize_t i = 0; members != nullptr && i < members->size(); ++i)
    entry.members.push_back(type_of(members->elementAt(i)));
  entry.type = {.lexical = Lexical::choice, .members = entry.members};
}

}  // namespace denbun::xml
