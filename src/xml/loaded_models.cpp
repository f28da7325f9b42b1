#include "xml/loaded_models.hpp"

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

LoadedModels::LoadedModels(xercesc::XSModel& schemas) {
  auto* elements = schemas.getComponents(xercesc::XSConstants::ELEMENT_DECLARATION);
  for (XMLSize_t i = 0; elements != nullptr && i < elements->getLength(); ++i)
    globals_.push_back(slot_of(*static_cast<xercesc::XSElementDeclaration*>(elements->item(i))));
  models_.globals.slots = globals_;
}

const ContentModel* LoadedModels::model_of(xercesc::XSTypeDefinition* definition) {
  const auto [entry, is_new] = types_.try_emplace(definition);
  Type& type = entry->second;
  if (!is_new || definition == nullptr || definition->getTypeCategory() != xercesc::XSTypeDefinition::COMPLEX_TYPE)
    return &type.model;

  auto& complex = static_cast<xercesc::XSComplexTypeDefinition&>(*definition);
  xercesc::XSAttributeUseList* uses = complex.getAttributeUses();
  for (XMLSize_t i = 0; uses != nullptr && i < uses->size(); ++i)
    type.attributes.push_back({keep(uses->elementAt(i)->getAttrDeclaration()->getName())});
  std::size_t rank = 0;
  if (complex.getParticle() != nullptr) add_slots(type.slots, *complex.getParticle(), false, rank);
  type.model = {type.slots, type.attributes, complex.getAttributeWildcard() != nullptr};
  return &type.model;
}

/// `is_free` is set inside a group whose members have no one order or count.
void LoadedModels::add_slots(std::vector<Slot>& slots, xercesc::XSParticle& particle, bool is_free, std::size_t& rank) {
  const std::size_t max = particle.getMaxOccursUnbounded() ? SIZE_MAX : particle.getMaxOccurs();
  if (xercesc::XSModelGroup* group = particle.getModelGroupTerm()) {
    const bool is_plain = group->getCompositor() == xercesc::XSModelGroup::COMPOSITOR_SEQUENCE && max == 1 &&
                          particle.getMinOccurs() == 1;
    xercesc::XSParticleList* members = group->getParticles();
    for (XMLSize_t i = 0; members != nullptr && i < members->size(); ++i) {
      add_slots(slots, *members->elementAt(i), is_free || !is_plain, rank);
    }
  } else {
    Slot slot;
    if (particle.getElementTerm() != nullptr) slot = slot_of(*particle.getElementTerm());
    if (particle.getWildcardTerm() != nullptr) slot = slot_of(*particle.getWildcardTerm());
    slot.rank = rank;
    slot.min = is_free ? 0 : particle.getMinOccurs();
    slot.max = is_free ? SIZE_MAX : max;
    slots.push_back(slot);
  }
  if (!is_free) ++rank;
}

Slot LoadedModels::slot_of(xercesc::XSElementDeclaration& element) {
  return {.name = keep(element.getName()),
          .uris = uris_.emplace_back(1, keep(element.getNamespace())),
          .content = model_of(element.getTypeDefinition())};
}

Slot LoadedModels::slot_of(xercesc::XSWildcard& wildcard) {
  std::vector<std::string_view>& uris = uris_.emplace_back();
  if (wildcard.getConstraintType() == xercesc::XSWildcard::NSCONSTRAINT_NOT) uris.emplace_back();
  const xercesc::StringList* listed = wildcard.getNsConstraintList();
  for (XMLSize_t i = 0; listed != nullptr && i < listed->size(); ++i) uris.push_back(keep(listed->elementAt(i)));
  return {{}, uris, wildcard.getConstraintType() != xercesc::XSWildcard::NSCONSTRAINT_DERIVATION_LIST};
}

std::string_view LoadedModels::keep(const XMLCh* text) { return texts_.emplace_back(to_utf8(text)); }

}  // namespace denbun::xml
