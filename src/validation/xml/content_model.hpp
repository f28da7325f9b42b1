// The schemas as plain tables. `LoadedModels` makes them, and generated/tables.cpp has a copy of
// those of the built-in set.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "xml/simple_type.hpp"
#include "xml/tree.hpp"

namespace denbun::xml {

struct ContentModel;

/// A place for children in a type: an element or a wildcard.
struct Slot {
  std::string_view name;  ///< Empty for a wildcard.
  /// The namespaces that it admits or, if `is_negated`, all that it does not.
  std::span<const std::string_view> uris;
  bool is_negated = false;
  /// Children must come in rising rank. Members of a choice or a repeating group share one.
  std::size_t rank = 0;
  std::size_t min = 0;
  std::size_t max = 0;
  const ContentModel* content = nullptr;  ///< Null for a wildcard.
  bool is_nillable = false;
  /// It has a rule that the tables leave out, such as a default value or a key.
  bool needs_xerces = false;

  [[nodiscard]] bool is_wildcard() const { return name.empty(); }
};

struct AttributeUse {
  std::string_view name;
  const SimpleType* type = nullptr;
  bool is_required = false;
  std::string_view uri = {};  ///< Empty for most attributes, and for all of JMA's.
};

/// What a type may hold.
struct ContentModel {
  std::span<const Slot> slots;
  std::span<const AttributeUse> attributes = {};
  bool allows_any_attribute = false;
  const SimpleType* text = nullptr;  ///< Null if it holds only elements.
  std::string_view type_name = {};   ///< `{namespace}name`.
  /// It has a rule that the tables leave out, such as a choice, so they only describe it roughly.
  bool needs_xerces = false;

  /// A named slot if there is one, else a wildcard, else null.
  [[nodiscard]] const Slot* slot_for(std::string_view name, std::string_view uri) const;
  [[nodiscard]] const Slot* slot_for(const Node& child) const {
    return slot_for(child.name, child.space->uri);
  }

  [[nodiscard]] std::size_t index_of(const Slot& slot) const {
    return static_cast<std::size_t>(&slot - slots.data());
  }

  /// Null if it has no attribute of that local name.
  [[nodiscard]] const AttributeUse* use_of(std::string_view attribute) const;
};

/// The content models of a schema set.
struct ContentModels {
  ContentModel globals;  ///< A slot for each globally declared element.

  /// The model of a globally declared element, or null.
  [[nodiscard]] const ContentModel* of_global(const Node& node) const;

  /// The model of a child in `slot`; null for one in a wildcard that has no declaration.
  [[nodiscard]] const ContentModel* of_child(const Slot& slot, const Node& child) const {
    return slot.is_wildcard() ? of_global(child) : slot.content;
  }
};

extern const ContentModels built_in_models;

/// For a body that the models lack. It says how to supply one.
std::string no_schema_message(std::string_view name, std::string_view uri);

}  // namespace denbun::xml
