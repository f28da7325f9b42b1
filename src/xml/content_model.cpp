#include "xml/content_model.hpp"

#include <algorithm>

namespace denbun::xml {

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

const AttributeUse* ContentModel::use_of(std::string_view attribute) const {
  const auto found = std::ranges::find(attributes, attribute, &AttributeUse::name);
  return found == attributes.end() ? nullptr : &*found;
}

const ContentModel* ContentModels::of_global(const Node& node) const {
  const Slot* slot = globals.slot_for(node);
  return slot == nullptr ? nullptr : slot->content;
}

}  // namespace denbun::xml
