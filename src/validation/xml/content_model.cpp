// Looks up children and attributes in the schemas' tables.
#include "xml/content_model.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace denbun::xml {

const Slot* ContentModel::slot_for(std::string_view name, std::string_view uri) const {
  const Slot* wildcard = nullptr;
  for (const Slot& slot : slots) {
    if (!slot.is_wildcard() && slot.name != name) continue;
    const bool is_listed = std::ranges::find(slot.uris, uri) != slot.uris.end();
    const bool admits_uri = slot.is_negated ? !is_listed : is_listed;
    if (!admits_uri) continue;
    if (!slot.is_wildcard()) return &slot;
    wildcard = &slot;
  }
  return wildcard;
}

const AttributeUse* ContentModel::use_of(std::string_view attribute) const {
  for (const AttributeUse& use : attributes) {
    if (text::is_same(use.name, attribute)) return &use;
  }
  return nullptr;
}

const ContentModel* ContentModels::of_global(const Node& node) const {
  const Slot* slot = globals.slot_for(node);
  return slot == nullptr ? nullptr : slot->content;
}

std::string no_schema_message(std::string_view name, std::string_view uri) {
  return "not validated: no schema is loaded for a body " + text::quoted(name) + " of namespace " +
         text::quoted(uri) +
         "; --schema-dir, or Schemas in a program, loads a folder of JMA's XSDs for validation and "
         "lossless JSON";
}

}  // namespace denbun::xml
