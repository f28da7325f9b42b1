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
#include "xml/xerces.hpp"

namespace denbun::schema_diff {
namespace {

using xml::to_utf8;

template <class List, class Visit>
void for_each(List* list, Visit visit) {
  for (XMLSize_t i = 0; list != nullptr && i < list->size(); ++i) visit(list->elementAt(i));
}

std::string qualified(xercesc::XSObject& named) {
  const std::string uri = to_utf8(named.getNamespace());
  constexpr std::string_view jma = "http://xml.kishou.go.jp/";
  std::string space = uri;
  if (uri.starts_with(jma)) space = uri.substr(jma.size());
  if (uri.ends_with("/XMLSchema")) space = "xs";
  return (space.empty() ? "" : '{' + space + '}') + to_utf8(named.getName());
}

std::string describe_wildcard(xercesc::XSWildcard& wildcard) {
  std::string out = "any (constraint " + std::to_string(wildcard.getConstraintType()) +
                    ", processing " + std::to_string(wildcard.getProcessContents());
  for_each(wildcard.getNsConstraintList(), [&](const XMLCh* uri) { out += ", " + to_utf8(uri); });
  return out + ')';
}

std::string describe_value(int constraint, const XMLCh* value) {
  if (constraint == xercesc::XSConstants::VALUE_CONSTRAINT_NONE) return "";
  return (constraint == xercesc::XSConstants::VALUE_CONSTRAINT_FIXED ? ", fixed " : ", default ") +
         to_utf8(value);
}

std::string_view describe_content(xercesc::XSComplexTypeDefinition& type) {
  switch (type.getContentType()) {
    case xercesc::XSComplexTypeDefinition::CONTENTTYPE_SIMPLE: return "text";
    case xercesc::XSComplexTypeDefinition::CONTENTTYPE_MIXED: return "mixed";
    default: return "elements";
  }
}

/// A child's name has its namespace only if that is not its owner's. A wildcard has no element.
std::string child_name(xercesc::XSElementDeclaration* element, const std::string& owner) {
  if (element == nullptr) return "*";
  const std::string full = qualified(*element);
  const std::string space = full.substr(0, full.find('}') + 1);
  return owner.starts_with(space) ? to_utf8(element->getName()) : full;
}

class Describer {
 public:
  Declarations all;

  std::string element_shape(xercesc::XSElementDeclaration& element, const std::string& key) {
    return type_name(*element.getTypeDefinition(), key) +
           (element.getNillable() ? ", nillable" : "") +
           (element.getAbstract() ? ", abstract" : "") +
           describe_value(element.getConstraintType(), element.getConstraintValue());
  }

 private:
  /// Describes the type too, if it is new. An anonymous type is named after where it is used.
  std::string type_name(xercesc::XSTypeDefinition& type, const std::string& user) {
    std::string key = type.getAnonymous() ? "type of " + user : qualified(type);
    if (key.starts_with("{xs}") || all.contains(key)) return key;
    all.try_emplace(key);  // First, since a type may contain itself.
    if (type.getTypeCategory() == xercesc::XSTypeDefinition::COMPLEX_TYPE) {
      add_complex(static_cast<xercesc::XSComplexTypeDefinition&>(type), key);
    } else {
      add_simple(static_cast<xercesc::XSSimpleTypeDefinition&>(type), key);
    }
    return key;
  }

  void add_simple(xercesc::XSSimpleTypeDefinition& type, const std::string& key) {
    std::string shape = "simple, from " + type_name(*type.getBaseType(), key + " base");
    if (type.getItemType() != nullptr)
      shape += ", list of " + type_name(*type.getItemType(), key + " item");
    for_each(type.getMemberTypes(),
             [&](auto* member) { shape += ", member " + type_name(*member, key + " member"); });
    for_each(type.getFacets(), [&](auto* facet) {
      shape += ", facet " + std::to_string(facet->getFacetKind()) + '=' +
               to_utf8(facet->getLexicalFacetValue());
    });
    for_each(type.getLexicalPattern(),
             [&](const XMLCh* pattern) { shape += ", pattern " + to_utf8(pattern); });
    for_each(type.getLexicalEnumeration(), [&](const XMLCh* value) {
      all[key + " = " + text::quoted(to_utf8(value))] = {key, "value"};
    });
    all[key].shape = shape + (type.getLexicalEnumeration() != nullptr ? ", enumerated" : "");
  }

  void add_complex(xercesc::XSComplexTypeDefinition& type, const std::string& key) {
    const std::string base = type_name(*type.getBaseType(), key + " base");
    const std::string_view abstract = type.getAbstract() ? ", abstract" : "";
    all[key].shape = text::concat({describe_content(type), ", from ", base, abstract});
    for_each(type.getAttributeUses(), [&](xercesc::XSAttributeUse* use) {
      const std::string name = key + "/@" + qualified(*use->getAttrDeclaration());
      const std::string shape = type_name(*use->getAttrDeclaration()->getTypeDefinition(), name) +
                                describe_value(use->getConstraintType(), use->getConstraintValue());
      all[name] = {key, shape, use->getRequired() ? 1U : 0U};
    });
    if (type.getAttributeWildcard() != nullptr)
      all[key + "/@*"] = {key, describe_wildcard(*type.getAttributeWildcard())};
    if (type.getParticle() != nullptr) add_particle(*type.getParticle(), key, "");
  }

  void add_particle(xercesc::XSParticle& particle, const std::string& owner, std::string within) {
    const std::size_t max = particle.getMaxOccursUnbounded() ? SIZE_MAX : particle.getMaxOccurs();
    if (xercesc::XSModelGroup* group = particle.getModelGroupTerm()) {
      const bool is_sequence = group->getCompositor() == xercesc::XSModelGroup::COMPOSITOR_SEQUENCE;
      const bool is_once = particle.getMinOccurs() == 1 && max == 1;
      if (!is_sequence || !is_once) {
        within += ", in a group (" + std::to_string(group->getCompositor()) + ", " +
                  std::to_string(particle.getMinOccurs()) + ".." + std::to_string(max) + ')';
      }
      return for_each(group->getParticles(),
                      [&](xercesc::XSParticle* member) { add_particle(*member, owner, within); });
    }
    xercesc::XSElementDeclaration* element = particle.getElementTerm();
    std::string name = child_name(element, owner);
    while (all.contains(text::concat({owner, "/", name}))) name += '\'';
    const std::string key = owner + '/' + name;
    all[owner].order.push_back(name);
    std::string shape;
    if (element == nullptr) {
      shape = describe_wildcard(*particle.getWildcardTerm());
    } else {
      shape = element_shape(*element, key);
    }
    all[key] = {owner, shape + within, particle.getMinOccurs(), max};
  }
};

template <class Visit>
void for_each_global(xercesc::XSModel& model, Visit visit) {
  auto* elements = model.getComponents(xercesc::XSConstants::ELEMENT_DECLARATION);
  for (XMLSize_t i = 0; elements != nullptr && i < elements->getLength(); ++i)
    visit(*static_cast<xercesc::XSElementDeclaration*>(elements->item(i)));
}

}  // namespace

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
    const std::string shape = describer.element_shape(element, key);
    describer.all[key] = {"", shape};
  });
  return describer.all;
}

}  // namespace denbun::schema_diff
