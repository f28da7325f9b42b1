// Guesses values from a type's base and facets, and keeps those that Xerces accepts.
#include "values.hpp"

#include <algorithm>
#include <map>

#include <xercesc/util/TransService.hpp>
#include <xercesc/validators/datatype/DatatypeValidator.hpp>

#include "bindings/api/element_draft.hpp"
#include "xml/tree.hpp"
#include "xml/xerces.hpp"

namespace denbun::round_trip {
namespace {

using Type = xercesc::XSSimpleTypeDefinition;
using Values = std::vector<std::string>;

Values everyday_values(const std::string& built_in) {
  static const std::map<std::string, Values> by_type = {
      {"string", {"震度5弱", " <&>\"' \n\t", "", "a"}},
      {"boolean", {"true", "false"}},
      {"float", {"3.234567", "-0.5", "NaN", "7"}},
      {"double", {"3.141592653589793", "-0.5", "INF", "7"}},
      {"decimal", {"12345.6789", "-0.5", "7"}},
      {"dateTime",
       {"2030-05-01T12:00:09+09:00", "2030-05-01T03:00:00.25Z", "2030-05-01T00:00:00-03:30"}},
      {"date", {"2030-05-01", "2030-05-01+09:00"}},
      {"time", {"12:00:09.5+09:00", "23:59:59"}},
      {"duration", {"PT3H", "-P1Y2M3DT4H5M6.5S"}},
      {"gYear", {"2030"}},
      {"gYearMonth", {"2030-05"}},
      {"gMonth", {"--05"}},
      {"gMonthDay", {"--05-01"}},
      {"gDay", {"---01Z"}},
      {"hexBinary", {"0AFF"}},
      {"base64Binary", {"AQID"}},
      {"anyURI", {"https://example.org/a?b=1&c=2"}},
      {"QName", {binding::own_prefix(name_space) + ":name"}}};
  const auto found = by_type.find(built_in);
  if (found != by_type.end()) return found->second;
  // The kinds of integers, tokens and names each take some of these.
  return {"7", "-7", "0", "200", "-9007199254740993", "4000000000", "ja", "a b"};
}

/// The first thing that one character, escape or class of a pattern matches. It is taken off
/// `rest`.
std::string take_atom(std::string_view& rest) {
  std::size_t size = text::character_size(rest);
  std::string match(rest.substr(0, size));
  if (rest.starts_with('[')) {
    size = rest.find(']', 2) + 1;
    std::string_view members = rest.substr(1);
    match = take_atom(members);
  } else if (rest.starts_with('\\')) {
    size = 2;
    match = text::contains("wicS", rest.substr(1, 1)) ? "a" : rest.substr(1, 1);
    if (rest.starts_with("\\d")) match = "1";
  }
  rest.remove_prefix(std::clamp<std::size_t>(size, 1, rest.size()));
  return match == "0" ? "1" : match;  // A number would lose a leading zero.
}

/// A text that the first branch of a simple pattern matches.
std::string example_of(std::string_view pattern) {
  std::string example;
  std::string atom;
  while (!pattern.empty() && !pattern.starts_with('|')) {
    if (pattern.starts_with('{')) {
      const int least =
          text::to_int(pattern.substr(1, pattern.find_first_of(",}") - 1)).value_or(1);
      for (int i = 1; i < least; ++i) example += atom;
      pattern.remove_prefix(std::min(pattern.find('}'), pattern.size() - 1) + 1);
    } else if (text::contains("()?*+", pattern.substr(0, 1))) {
      pattern.remove_prefix(1);
    } else {
      atom = take_atom(pattern);
      example += atom;
    }
  }
  return example;
}

Values values_from_facets(Type& type) {
  Values values;
  for (const std::string& pattern : xml::to_utf8(type.getLexicalPattern()))
    values.push_back(example_of(pattern));
  const auto facet = [&](Type::FACET kind) {
    return xml::to_utf8(type.getLexicalFacetValue(kind));
  };
  for (const Type::FACET kind : {Type::FACET_MININCLUSIVE, Type::FACET_MAXINCLUSIVE}) {
    if (!facet(kind).empty()) values.push_back(facet(kind));
  }
  if (const auto above = text::to_int(facet(Type::FACET_MINEXCLUSIVE)))
    values.push_back(std::to_string(*above + 1));
  if (const auto below = text::to_int(facet(Type::FACET_MAXEXCLUSIVE)))
    values.push_back(std::to_string(*below - 1));
  for (const Type::FACET kind : {Type::FACET_LENGTH, Type::FACET_MINLENGTH}) {
    if (const auto length = text::to_int(facet(kind))) values.emplace_back(*length, 'a');
  }
  return values;
}

Values guesses_for(Type& type) {
  Values guesses = xml::to_utf8(type.getLexicalEnumeration());
  if (!guesses.empty()) return guesses;
  if (type.getVariety() == Type::VARIETY_UNION) {
    for (XMLSize_t i = 0; i < type.getMemberTypes()->size(); ++i)
      std::ranges::copy(values_of(*type.getMemberTypes()->elementAt(i)),
                        std::back_inserter(guesses));
  } else if (type.getVariety() == Type::VARIETY_LIST) {
    for (const std::string& item : values_of(*type.getItemType())) {
      if (item.empty() || std::ranges::any_of(item, text::is_space)) continue;
      guesses.insert(guesses.end(), {item, text::concat({item, " ", item}),
                                     text::concat({item, " ", item, " ", item})});
    }
  } else {
    guesses = everyday_values(built_in_base(type));
    std::ranges::copy(values_from_facets(type), std::back_inserter(guesses));
  }
  return guesses;
}

bool is_value_of(Type& type, const std::string& guess) {
  const xercesc::TranscodeFromStr wide(reinterpret_cast<const XMLByte*>(guess.c_str()),
                                       guess.size(), "UTF-8");
  try {
    type.getDatatypeValidator()->validate(wide.str());
    return true;
  } catch (const xercesc::XMLException&) {
    return false;
  }
}

}  // namespace

std::string built_in_base(xercesc::XSTypeDefinition& type) {
  const bool is_built_in = xml::to_utf8(type.getNamespace()) == xml::schema_namespace;
  return is_built_in ? xml::to_utf8(type.getName()) : built_in_base(*type.getBaseType());
}

Values values_of(Type& type) {
  // These refer to something else in the document.
  if (text::is_among(built_in_base(type), "IDREF ENTITY")) return {};
  Values values = guesses_for(type);
  std::erase_if(values, [&](const std::string& guess) { return !is_value_of(type, guess); });
  return values;
}

}  // namespace denbun::round_trip
