// Walks Xerces' model of a schema, and describes each declaration in a line.
#include "describe.hpp"

#include <cstdint>

#include <xercesc/framework/psvi/XSAttributeDeclaration.hpp>
#include <xercesc/framework/psvi/XSAttributeUse.hpp>
#include <xercesc/framework/psvi/XSComplexTypeDefinition.hpp>
#include <xercesc/framework/psvi/XSElementDeclaration.hpp>
#include <xercesc/framework/psvi/XSFacet.hpp>
#include <xercesc/framework/psvi/XSModelGroup.hpp>
#include <xercesc/framework/psvi/XSParticle.hpp>
#include <xercesc/framework/psvi/XSSimpleTypeDefinition.hpp>
#include <xercesc/framework/psvi/XSWildcard.hpp>

#include "support/text.hpp"
#include "xml/tree.hpp"
#include "xml/xerces.hpp"

namespace denbun::schema_diff {
namespace {

using xml::to_utf8;
using Simple = xercesc::XSSimpleTypeDefinition;

template <class List, class Visit>
void for_each(List* list, Visit visit) {
  for (XMLSize_t i = 0; list != nullptr && i < list->size(); ++i) visit(list->elementAt(i));
}

std::string qualified(xercesc::XSObject& named) {
  const std::string uri = to_utf8(named.getNamespace());
  constexpr std::string_view jma = "http://xml.kishou.go.jp/";
  if (uri == xml::schema_namespace) return "xs:" + to_utf8(named.getName());
  const std::string space = uri.starts_with(jma) ? uri.substr(jma.size()) : uri;
  return (space.empty() ? "" : '{' + space + '}') + to_utf8(named.getName());
}

Declaration describe_wildcard(xercesc::XSWildcard& wildcard, const std::string& owner) {
  using Wildcard = xercesc::XSWildcard;
  std::string namespaces;
  for (const std::string& uri : to_utf8(wildcard.getNsConstraintList()))
    namespaces += (namespaces.empty() ? "" : " ") + (uri.empty() ? "##local" : uri);
  if (wildcard.getConstraintType() == Wildcard::NSCONSTRAINT_ANY) namespaces = "##any";
  if (wildcard.getConstraintType() == Wildcard::NSCONSTRAINT_NOT) namespaces = "##other";
  Declaration declaration{Kind::wildcard, owner, namespaces};
  if (wildcard.getProcessContents() == Wildcard::PC_LAX) declaration.strictness = 1;
  if (wildcard.getProcessContents() == Wildcard::PC_STRICT) declaration.strictness = 2;
  return declaration;
}

std::string_view facet_name(Simple::FACET kind) {
  switch (kind) {
    case Simple::FACET_LENGTH: return "length";
    case Simple::FACET_MINLENGTH: return "minLength";
    case Simple::FACET_MAXLENGTH: return "maxLength";
    case Simple::FACET_MAXINCLUSIVE: return "maxInclusive";
    case Simple::FACET_MAXEXCLUSIVE: return "maxExclusive";
    case Simple::FACET_MININCLUSIVE: return "minInclusive";
    case Simple::FACET_MINEXCLUSIVE: return "minExclusive";
    case Simple::FACET_TOTALDIGITS: return "totalDigits";
    case Simple::FACET_FRACTIONDIGITS: return "fractionDigits";
    default: return "whiteSpace";
  }
}

std::set<std::string> wider_types_of(xercesc::XSTypeDefinition& type) {
  if (type.getTypeCategory() != xercesc::XSTypeDefinition::SIMPLE_TYPE) return {};
  std::set<std::string> wider = {"xs:string", "xs:normalizedString", "xs:token"};
  xercesc::XSTypeDefinition* step = &type;
  while (qualified(*step) != "xs:anySimpleType") {
    wider.insert(qualified(*step));
    step = step->getBaseType();
  }
  const bool is_number =
      wider.contains("xs:decimal") || wider.contains("xs:float") || wider.contains("xs:double");
  if (is_number) wider.insert({"xs:float", "xs:double"});
  if (wider.contains("xs:unsignedByte")) wider.insert("xs:short");
  if (wider.contains("xs:unsignedShort")) wider.insert("xs:int");
  if (wider.contains("xs:unsignedInt")) wider.insert("xs:long");
  return wider;
}

std::string describe_value(int constraint, const XMLCh* value) {
  if (constraint == xercesc::XSConstants::VALUE_CONSTRAINT_NONE) return "";
  return (constraint == xercesc::XSConstants::VALUE_CONSTRAINT_FIXED ? ", fixed " : ", default ") +
         to_utf8(value);
}

std::string_view describe_content(xercesc::XSComplexTypeDefinition& type) {
  switch (type.getContentType()) {
    case xercesc::XSComplexTypeDefinition::CONTENTTYPE_SIMPLE: return "simple content";
    case xercesc::XSComplexTypeDefinition::CONTENTTYPE_MIXED: return "mixed content";
    default: return "element content";
  }
}

/// A child's name has its namespace only if that is not its owner's. A wildcard has no element.
std::string child_name(xercesc::XSElementDeclaration* element, const std::string& owner) {
  if (element == nullptr) return "*";
  const std::string full = qualified(*element);
  const std::string space = full.substr(0, full.find('}') + 1);
  return owner.starts_with(space) ? to_utf8(element->getName()) : full;
}

std::size_t max_of(const xercesc::XSParticle& particle) {
  return particle.getMaxOccursUnbounded() ? SIZE_MAX : particle.getMaxOccurs();
}

/// The groups round a particle, unless they are plain sequences.
struct Groups {
  std::string words;
  bool is_optional = false;
};

Groups inside(xercesc::XSParticle& particle, Groups outer) {
  using Group = xercesc::XSModelGroup;
  const Group::COMPOSITOR_TYPE compositor = particle.getModelGroupTerm()->getCompositor();
  const bool is_once = particle.getMinOccurs() == 1 && max_of(particle) == 1;
  if (compositor == Group::COMPOSITOR_SEQUENCE && is_once) return outer;
  std::string_view name = "sequence";
  if (compositor == Group::COMPOSITOR_CHOICE) name = "choice";
  if (compositor == Group::COMPOSITOR_ALL) name = "all";
  outer.words +=
      text::concat({", in xs:", name, " ", occurrences(particle.getMinOccurs(), max_of(particle))});
  outer.is_optional = outer.is_optional || particle.getMinOccurs() == 0;
  return outer;
}

class Describer {
 public:
  Declarations all;

  Declaration describe_element(xercesc::XSElementDeclaration& element, const std::string& key) {
    xercesc::XSTypeDefinition& type = *element.getTypeDefinition();
    const std::string value =
        describe_value(element.getConstraintType(), element.getConstraintValue());
    return {.kind = Kind::global_element,
            .owner = "",
            .shape = type_name(type, key),
            .rules = value + (element.getAbstract() ? ", abstract" : ""),
            .is_nillable = element.getNillable(),
            .wider_types = wider_types_of(type)};
  }

 private:
  /// Describes the type too, if it is new. An anonymous type is named after where it is used.
  std::string type_name(xercesc::XSTypeDefinition& type, const std::string& user) {
    std::string key = type.getAnonymous() ? "type of " + user : qualified(type);
    if (key.starts_with("xs:") || all.contains(key)) return key;
    all.try_emplace(key);  // First, since a type may contain itself.
    if (type.getTypeCategory() == xercesc::XSTypeDefinition::COMPLEX_TYPE) {
      add_complex(static_cast<xercesc::XSComplexTypeDefinition&>(type), key);
    } else {
      add_simple(static_cast<Simple&>(type), key);
    }
    return key;
  }

  void add_simple(Simple& type, const std::string& key) {
    const std::string base = type_name(*type.getBaseType(), key + " base");
    if (base != "xs:anySimpleType") {
      all[key].shape = base;
      all[key].wider_types = wider_types_of(*type.getBaseType());
      all[key].rules = ", restricted";
    } else if (type.getItemType() != nullptr) {
      all[key].shape = "list of " + type_name(*type.getItemType(), key + " item");
    } else {
      std::string members = "union of";
      for_each(type.getMemberTypes(),
               [&](auto* member) { members += ' ' + type_name(*member, key + " member"); });
      all[key].shape = members;
    }
    const auto add_facet = [&](std::string_view name, const std::string& value) {
      all[text::concat({key, " ", name})] = {Kind::facet, key, value};
    };
    for_each(type.getFacets(), [&](auto* facet) {
      // Xerces lists the facets of the base too, and white space for every type.
      const std::string value = to_utf8(facet->getLexicalFacetValue());
      auto& parent = static_cast<Simple&>(*type.getBaseType());
      const bool is_own = value != to_utf8(parent.getLexicalFacetValue(facet->getFacetKind()));
      if (is_own && base != "xs:anySimpleType") add_facet(facet_name(facet->getFacetKind()), value);
    });
    std::string pattern;
    for (const std::string& branch : to_utf8(type.getLexicalPattern()))
      pattern += (pattern.empty() ? "" : "|") + branch;
    if (!pattern.empty()) add_facet("pattern", pattern);
    if (type.getLexicalEnumeration() != nullptr) add_facet("enumeration", "");
    for (const std::string& value : to_utf8(type.getLexicalEnumeration()))
      all[key + " enumeration " + text::quoted(value)] = {Kind::enumerated_value,
                                                          key + " enumeration", ""};
  }

  void add_complex(xercesc::XSComplexTypeDefinition& type, const std::string& key) {
    all[key].shape = type_name(*type.getBaseType(), key + " base");
    all[key].wider_types = wider_types_of(*type.getBaseType());
    all[key].rules =
        text::concat({", ", describe_content(type), type.getAbstract() ? ", abstract" : ""});
    for_each(type.getAttributeUses(), [&](xercesc::XSAttributeUse* use) {
      const std::string name = key + "/@" + qualified(*use->getAttrDeclaration());
      Simple& value_type = *use->getAttrDeclaration()->getTypeDefinition();
      all[name] = {.kind = Kind::attribute,
                   .owner = key,
                   .shape = type_name(value_type, name),
                   .rules = describe_value(use->getConstraintType(), use->getConstraintValue()),
                   .min = use->getRequired() ? 1U : 0U,
                   .wider_types = wider_types_of(value_type)};
    });
    if (type.getAttributeWildcard() != nullptr)
      all[key + "/@*"] = describe_wildcard(*type.getAttributeWildcard(), key);
    if (type.getParticle() != nullptr) add_particle(*type.getParticle(), key, {});
  }

  void add_particle(xercesc::XSParticle& particle, const std::string& owner, const Groups& groups) {
    if (xercesc::XSModelGroup* group = particle.getModelGroupTerm()) {
      return for_each(group->getParticles(), [&](xercesc::XSParticle* member) {
        add_particle(*member, owner, inside(particle, groups));
      });
    }
    xercesc::XSElementDeclaration* element = particle.getElementTerm();
    std::string name = child_name(element, owner);
    while (all.contains(text::concat({owner, "/", name}))) name += '\'';
    const std::string key = owner + '/' + name;
    all[owner].order.push_back(name);
    Declaration declaration = element != nullptr
                                  ? describe_element(*element, key)
                                  : describe_wildcard(*particle.getWildcardTerm(), owner);
    if (element != nullptr) declaration.kind = Kind::element;
    declaration.owner = owner;
    declaration.rules += groups.words;
    declaration.is_in_optional_group = groups.is_optional;
    declaration.min = particle.getMinOccurs();
    declaration.max = max_of(particle);
    all[key] = std::move(declaration);
  }
};

template <class Visit>
void for_each_global(xercesc::XSModel& model, Visit visit) {
  auto* elements = model.getComponents(xercesc::XSConstants::ELEMENT_DECLARATION);
  for (XMLSize_t i = 0; elements != nullptr && i < elements->getLength(); ++i)
    visit(*static_cast<xercesc::XSElementDeclaration*>(elements->item(i)));
}

}  // namespace

std::string occurrences(std::size_t min, std::size_t max) {
  return "minOccurs=" + std::to_string(min) +
         " maxOccurs=" + (max == SIZE_MAX ? "unbounded" : std::to_string(max));
}

std::set<std::string> root_namespaces(xercesc::XSModel& model) {
  std::set<std::string> found;
  for_each_global(model, [&](xercesc::XSElementDeclaration& element) {
    const std::string name = to_utf8(element.getName());
    const std::string uri = to_utf8(element.getNamespace());
    if (name == "Report" || name == "Head" || name == "Body" || text::contains(uri, "/addition"))
      found.insert(uri);
  });
  return found;
}

Declarations describe(xercesc::XSModel& model, const std::set<std::string>& namespaces) {
  Describer describer;
  for_each_global(model, [&](xercesc::XSElementDeclaration& element) {
    if (!namespaces.contains(to_utf8(element.getNamespace()))) return;
    const std::string key = "element " + qualified(element);
    Declaration declaration = describer.describe_element(element, key);
    describer.all[key] = std::move(declaration);
  });
  return describer.all;
}

}  // namespace denbun::schema_diff
