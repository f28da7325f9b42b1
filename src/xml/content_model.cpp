#include "xml/content_model.hpp"

#include <algorithm>
#include <cstdint>

#include <xercesc/framework/psvi/XSAttributeDeclaration.hpp>
#include <xercesc/framework/psvi/XSAttributeUse.hpp>
#include <xercesc/framework/psvi/XSComplexTypeDefinition.hpp>
#include <xercesc/framework/psvi/XSElementDeclaration.hpp>
#include <xercesc/framework/psvi/XSModelGroup.hpp>
#include <xercesc/framework/psvi/XSParticle.hpp>
#include <xercesc/framework/psvi/XSWildcard.hpp>

#include "xml/xerces.hpp"

namespace denbun::xml {
namespace {

void admit_namespaces(Slot& slot, xercesc::XSWildcard& wildcard) {
  slot.is_negated = wildcard.getConstraintType() != xercesc::XSWildcard::NSCONSTRAINT_DERIVATION_LIST;
  if (wildcard.getConstraintType() == xercesc::XSWildcard::NSCONSTRAINT_NOT) slot.uris.emplace_back();
  const xercesc::StringList* uris = wildcard.getNsConstraintList();
  for (XMLSize_t i = 0; uris != nullptr && i < uris->size(); ++i) slot.uris.push_back(to_utf8(uris->elementAt(i)));
}

}  // namespace

const Slot* ContentModel::slot_for(const Node& child) const {
  const Slot* wildcard = nullptr;
  for (const Slot& slot : slots) {
    if (!slot.name.empty() && slot.name != child.name) continue;
    if ((std::ranges::find(slot.uris, child.space->uri) == slot.uris.end()) != slot.is_negated) continue;
    if (!slot.name.empty()) return &slot;
    wildcard = &slot;
  }
  return wildcard;
}

ContentModels::ContentModels(xercesc::XSModel& schemas) {
  auto* elements = schemas.getComponents(xercesc::XSConstants::ELEMENT_DECLARATION);
  for (XMLSize_t i = 0; elements != nullptr && i < elements->getLength(); ++i) {
    auto* element = static_cast<xercesc::XSElementDeclaration*>(elements->item(i));
    globals_.slots.push_back({.name = to_utf8(element->getName()),
                              .uris = {to_utf8(element->getNamespace())},
                              .content = model_of(element->getTypeDefinition())});
  }
}

const ContentModel* ContentModels::of_global(const Node& node) const {
  const Slot* slot = globals_.slot_for(node);
  return slot == nullptr ? nullptr : slot->content;
}

const ContentModel* ContentModels::model_of(xercesc::XSTypeDefinition* type) {
  const auto [entry, is_new] = models_.try_emplace(type);
  ContentModel& model = entry->second;
  if (!is_new || type == nullptr || type->getTypeCategory() != xercesc::XSTypeDefinition::COMPLEX_TYPE) return &model;

  auto& complex = static_cast<xercesc::XSComplexTypeDefinition&>(*type);
  xercesc::XSAttributeUseList* uses = complex.getAttributeUses();
  for (XMLSize_t i = 0; uses != nullptr && i < uses->size(); ++i) {
    model.attributes.push_back(to_utf8(uses->elementAt(i)->getAttrDeclaration()->getName()));
  }
  model.allows_any_attribute = complex.getAttributeWildcard() != nullptr;
  std::size_t rank = 0;
  if (complex.getParticle() != nullptr) add_slots(model, *complex.getParticle(), false, rank);
  return &model;
}

/// `is_free` is set inside a group whose members have no one order or count.
void ContentModels::add_slots(ContentModel& model, xercesc::XSParticle& particle, bool is_free, std::size_t& rank) {
  const std::size_t max = particle.getMaxOccursUnbounded() ? SIZE_MAX : particle.getMaxOccurs();
  if (xercesc::XSModelGroup* group = particle.getModelGroupTerm()) {
    const bool is_plain = group->getCompositor() == xercesc::XSModelGroup::COMPOSITOR_SEQUENCE && max == 1 &&
                          particle.getMinOccurs() == 1;
    xercesc::XSParticleList* members = group->getParticles();
    for (XMLSize_t i = 0; members != nullptr && i < members->size(); ++i) {
      add_slots(model, *members->elementAt(i), is_free || !is_plain, rank);
    }
  } else {
    Slot slot{.name = {},
              .uris = {},
              .rank = rank,
              .min = is_free ? 0 : particle.getMinOccurs(),
              .max = is_free ? SIZE_MAX : max};
    if (xercesc::XSElementDeclaration* element = particle.getElementTerm()) {
      slot.name = to_utf8(element->getName());
      slot.uris = {to_utf8(element->getNamespace())};
      slot.content = model_of(element->getTypeDefinition());
    } else if (xercesc::XSWildcard* wildcard = particle.getWildcardTerm()) {
      admit_namespaces(slot, *wildcard);
    }
    model.slots.push_back(std::move(slot));
  }
  if (!is_free) ++rank;
}

}  // namespace denbun::xml
