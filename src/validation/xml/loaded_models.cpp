// Flattens Xerces' schema components into content models.
#include "xml/loaded_models.hpp"

#include <algorithm>
#include <cstdint>

#include <xercesc/framework/psvi/XSAttributeDeclaration.hpp>
#include <xercesc/framework/psvi/XSAttributeUse.hpp>
#include <xercesc/framework/psvi/XSElementDeclaration.hpp>
#include <xercesc/framework/psvi/XSModelGroup.hpp>
#include <xercesc/framework/psvi/XSParticle.hpp>
#include <xercesc/framework/psvi/XSWildcard.hpp>

#include "support/text.hpp"
#include "xml/xerces.hpp"

namespace denbun::xml {

namespace {

using Complex = xercesc::XSComplexTypeDefinition;
constexpr auto no_value = xercesc::XSConstants::VALUE_CONSTRAINT_NONE;

bool is_ascii(std::string_view name) {
  return std::ranges::all_of(name, [](char c) { return static_cast<unsigned char>(c) < 0x80; });
}

/// A name that stands in two places of a type has one key in JSON, so it gets one slot, and the
/// type no fixed order. Returns whether there was such a name.
bool merge_repeated_names(std::vector<Slot>& slots) {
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
  if (merged.size() == slots.size()) return false;
  for (Slot& slot : merged) slot.rank = 0;
  slots = std::move(merged);
  return true;
}

}  // namespace

LoadedModels::LoadedModels(xercesc::XSModel& schemas) {
  auto* elements = schemas.getComponents(xercesc::XSConstants::ELEMENT_DECLARATION);
  for (XMLSize_t i = 0; elements != nullptr && i < elements->getLength(); ++i)
    globals_.push_back(slot_of(*static_cast<xercesc::XSElementDeclaration*>(elements->item(i))));
  std::ranges::sort(globals_, {},
                    [](const Slot& slot) { return std::pair(slot.uris[0], slot.name); });
  models_.globals.slots = globals_;
}

const ContentModel* LoadedModels::model_of(xercesc::XSTypeDefinition* definition) {
  const auto [entry, is_new] = types_.try_emplace(definition);
  Type& type = entry->second;
  if (!is_new || definition == nullptr) return &type.model;
  type.model.type_name = keep(text::concat(
      {"{", to_utf8(definition->getNamespace()), "}", to_utf8(definition->getName())}));
  if (definition->getTypeCategory() == xercesc::XSTypeDefinition::SIMPLE_TYPE) {
    type.model.text =
        simple_types_.type_of(static_cast<xercesc::XSSimpleTypeDefinition*>(definition));
    return &type.model;
  }

  auto& complex = static_cast<Complex&>(*definition);
  const bool is_mixed = complex.getContentType() == Complex::CONTENTTYPE_MIXED;
  type.model.needs_xerces = is_mixed || complex.getAbstract();
  if (is_mixed || complex.getContentType() == Complex::CONTENTTYPE_SIMPLE)
    type.model.text = simple_types_.type_of(complex.getSimpleType());
  add_attributes(type, complex);
  std::size_t rank = 0;
  if (complex.getParticle() != nullptr) add_slots(type, *complex.getParticle(), {}, rank);
  const bool has_repeated_name = merge_repeated_names(type.slots);
  type.model.needs_xerces |= has_repeated_name;
  type.model.slots = type.slots;
  return &type.model;
}

void LoadedModels::add_attributes(Type& type, Complex& definition) {
  xercesc::XSAttributeUseList* uses = definition.getAttributeUses();
  for (XMLSize_t i = 0; uses != nullptr && i < uses->size(); ++i) {
    const xercesc::XSAttributeUse& use = *uses->elementAt(i);
    xercesc::XSAttributeDeclaration& declaration = *use.getAttrDeclaration();
    const std::string_view uri = keep(to_utf8(declaration.getNamespace()));
    const bool has_value =
        use.getConstraintType() != no_value || declaration.getConstraintType() != no_value;
    type.model.needs_xerces |= !uri.empty() || has_value;
    type.attributes.push_back({keep(to_utf8(declaration.getName())),
                               simple_types_.type_of(declaration.getTypeDefinition()),
                               use.getRequired(), uri});
  }
  std::ranges::sort(type.attributes, {}, &AttributeUse::name);
  type.model.attributes = type.attributes;
  type.model.allows_any_attribute = definition.getAttributeWildcard() != nullptr;
}

void LoadedModels::add_slots(Type& type, xercesc::XSParticle& particle, Nesting outer,
                             std::size_t& rank) {
  const std::size_t max = particle.getMaxOccursUnbounded() ? SIZE_MAX : particle.getMaxOccurs();
  if (xercesc::XSModelGroup* group = particle.getModelGroupTerm()) {
    const bool is_plain = group->getCompositor() == xercesc::XSModelGroup::COMPOSITOR_SEQUENCE &&
                          max == 1 && particle.getMinOccurs() == 1;
    const Nesting inner{.is_free = outer.is_free || !is_plain, .repeats = outer.repeats || max > 1};
    type.model.needs_xerces |= !is_plain;
    xercesc::XSParticleList* members = group->getParticles();
    for (XMLSize_t i = 0; members != nullptr && i < members->size(); ++i) {
      add_slots(type, *members->elementAt(i), inner, rank);
    }
  } else {
    Slot slot;
    if (particle.getElementTerm() != nullptr) slot = slot_of(*particle.getElementTerm());
    if (particle.getWildcardTerm() != nullptr) slot = slot_of(*particle.getWildcardTerm());
    slot.rank = rank;
    slot.min = outer.is_free ? 0 : particle.getMinOccurs();
    slot.max = outer.repeats ? SIZE_MAX : max;
    type.slots.push_back(slot);
  }
  if (!outer.is_free) ++rank;
}

Slot LoadedModels::slot_of(xercesc::XSElementDeclaration& element) {
  const std::string_view name = keep(to_utf8(element.getName()));
  const bool has_more_rules = element.getAbstract() || element.getConstraintType() != no_value ||
                              element.getIdentityConstraints() != nullptr;
  return {.name = name,
          .uris = uris_.emplace_back(1, keep(to_utf8(element.getNamespace()))),
          .content = model_of(element.getTypeDefinition()),
          .is_nillable = element.getNillable(),
          // The fast validator counts a name's bytes as columns.
          .needs_xerces = has_more_rules || !is_ascii(name)};
}

Slot LoadedModels::slot_of(xercesc::XSWildcard& wildcard) {
  std::vector<std::string_view>& uris = uris_.emplace_back();
  if (wildcard.getConstraintType() == xercesc::XSWildcard::NSCONSTRAINT_NOT) uris.emplace_back();
  const xercesc::StringList* listed = wildcard.getNsConstraintList();
  for (XMLSize_t i = 0; listed != nullptr && i < listed->size(); ++i)
    uris.push_back(keep(to_utf8(listed->elementAt(i))));
  const bool lists_admitted =
      wildcard.getConstraintType() == xercesc::XSWildcard::NSCONSTRAINT_DERIVATION_LIST;
  const bool is_unchecked = wildcard.getProcessContents() == xercesc::XSWildcard::PC_SKIP;
  return {.name = {}, .uris = uris, .is_negated = !lists_admitted, .needs_xerces = is_unchecked};
}

std::string_view LoadedModels::keep(std::string text) {
  return *texts_.insert(std::move(text)).first;
}

}  // namespace denbun::xml
