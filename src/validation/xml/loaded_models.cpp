// Flattens Xerces' schema components into content models.
#include "xml/loaded_models.hpp"

#include <algorithm>
#include <cstdint>

#include <xercesc/framework/psvi/XSAttributeDeclaration.hpp>
#include <xercesc/framework/psvi/XSAttributeUse.hpp>
#include <xercesc/framework/psvi/XSComplexTypeDefinition.hpp>
#include <xercesc/framework/psvi/XSElementDeclaration.hpp>
#include <xercesc/framework/psvi/XSModelGroup.hpp>
#include <xercesc/framework/psvi/XSParticle.hpp>
#include <xercesc/framework/psvi/XSWildcard.hpp>

#include "support/text.hpp"
#include "xml/xerces.hpp"

namespace denbun::xml {

namespace {

constexpr SimpleType any_text;

/// A name that stands in two places of a type has one key in JSON, so it gets one slot, and the
/// type no fixed order.
void merge_repeated_names(std::vector<Slot>& slots) {
  std::vector<Slot> merged;
  for (const Slot& slot : slots) {
    const auto first = std::ranges::find_if(merged, [&](const Slot& other) {
      return !slot.is_wildcard() && other.name == slot.name && other.uris[0] == slot.uris[0];
    });
    if (first == merged.end()) {
      merged.push_back(slot);
    } else {
      first->max = SIZE_MAX;
    }
  }
  if (merged.size() == slots.size()) return;
  for (Slot& slot : merged) slot.rank = 0;
  slots = std::move(merged);
}

}  // namespace

LoadedModels::LoadedModels(xercesc::XSModel& schemas) {
  auto* elements = schemas.getComponents(xercesc::XSConstants::ELEMENT_DECLARATION);
  for (XMLSize_t i = 0; elements != nullptr && i < elements->getLength(); ++i)
    globals_.push_back(slot_of(*static_cast<xercesc::XSElementDeclaration*>(elements->item(i))));
  models_.globals.slots = globals_;
}

const ContentModel* LoadedModels::model_of(xercesc::XSTypeDefinition* definition) {
  const auto [entry, is_new] = types_.try_emplace(definition);
  Type& type = entry->second;
  if (!is_new || definition == nullptr) return &type.model;
  type.model.type_name = texts_.emplace_back(text::concat(
      {"{", to_utf8(definition->getNamespace()), "}", to_utf8(definition->getName())}));
  type.model.text = &any_text;
  if (definition->getTypeCategory() != xercesc::XSTypeDefinition::COMPLEX_TYPE) return &type.model;

  using Complex = xercesc::XSComplexTypeDefinition;
  auto& complex = static_cast<Complex&>(*definition);
  xercesc::XSAttributeUseList* uses = complex.getAttributeUses();
  for (XMLSize_t i = 0; uses != nullptr && i < uses->size(); ++i) {
    const xercesc::XSAttributeUse& use = *uses->elementAt(i);
    type.attributes.push_back(
        {keep(use.getAttrDeclaration()->getName()), &any_text, use.getRequired()});
  }
  std::ranges::sort(type.attributes, {}, &AttributeUse::name);
  std::size_t rank = 0;
  if (complex.getParticle() != nullptr) add_slots(type.slots, *complex.getParticle(), {}, rank);
  merge_repeated_names(type.slots);

  const Complex::CONTENT_TYPE content = complex.getContentType();
  if (content != Complex::CONTENTTYPE_SIMPLE && content != Complex::CONTENTTYPE_MIXED)
    type.model.text = nullptr;
  type.model.slots = type.slots;
  type.model.attributes = type.attributes;
  type.model.allows_any_attribute = complex.getAttributeWildcard() != nullptr;
  return &type.model;
}

void LoadedModels::add_slots(std::vector<Slot>& slots, xercesc::XSParticle& particle, Nesting outer,
                             std::size_t& rank) {
  const std::size_t max = particle.getMaxOccursUnbounded() ? SIZE_MAX : particle.getMaxOccurs();
  if (xercesc::XSModelGroup* group = particle.getModelGroupTerm()) {
    const bool is_plain = group->getCompositor() == xercesc::XSModelGroup::COMPOSITOR_SEQUENCE &&
                          max == 1 && particle.getMinOccurs() == 1;
    const Nesting inner{.is_free = outer.is_free || !is_plain, .repeats = outer.repeats || max > 1};
    xercesc::XSParticleList* members = group->getParticles();
    for (XMLSize_t i = 0; members != nullptr && i < members->size(); ++i) {
      add_slots(slots, *members->elementAt(i), inner, rank);
    }
  } else {
    Slot slot;
    if (particle.getElementTerm() != nullptr) slot = slot_of(*particle.getElementTerm());
    if (particle.getWildcardTerm() != nullptr) slot = slot_of(*particle.getWildcardTerm());
    slot.rank = rank;
    slot.min = outer.is_free ? 0 : particle.getMinOccurs();
    slot.max = outer.repeats ? SIZE_MAX : max;
    slots.push_back(slot);
  }
  if (!outer.is_free) ++rank;
}

Slot LoadedModels::slot_of(xercesc::XSElementDeclaration& element) {
  return {.name = keep(element.getName()),
          .uris = uris_.emplace_back(1, keep(element.getNamespace())),
          .content = model_of(element.getTypeDefinition()),
          .is_nillable = element.getNillable()};
}

Slot LoadedModels::slot_of(xercesc::XSWildcard& wildcard) {
  std::vector<std::string_view>& uris = uris_.emplace_back();
  if (wildcard.getConstraintType() == xercesc::XSWildcard::NSCONSTRAINT_NOT) uris.emplace_back();
  const xercesc::StringList* listed = wildcard.getNsConstraintList();
  for (XMLSize_t i = 0; listed != nullptr && i < listed->size(); ++i)
    uris.push_back(keep(listed->elementAt(i)));
  const bool lists_admitted =
      wildcard.getConstraintType() == xercesc::XSWildcard::NSCONSTRAINT_DERIVATION_LIST;
  return {.name = {}, .uris = uris, .is_negated = !lists_admitted};
}

std::string_view LoadedModels::keep(const XMLCh* text) {
  return texts_.emplace_back(to_utf8(text));
}

}  // namespace denbun::xml
