#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include <xercesc/framework/psvi/XSModel.hpp>

#include "xml/tree.hpp"

namespace denbun::xml {

struct ContentModel;

/// A place for children in a type: an element or a wildcard.
struct Slot {
  std::string name;               ///< Empty for a wildcard.
  std::vector<std::string> uris;  ///< The namespaces that it admits or, if `is_negated`, all that it does not.
  bool is_negated = false;
  std::size_t rank = 0;  ///< Children must come in rising rank. Members of a choice or a repeating group share one.
  std::size_t min = 0;
  std::size_t max = 0;
  const ContentModel* content = nullptr;  ///< Null for a wildcard.
};

/// What a type may hold, flattened enough to repair and to explain. The verdict stays with Xerces.
struct ContentModel {
  std::vector<Slot> slots;
  std::vector<std::string> attributes;
  bool allows_any_attribute = false;

  /// A named slot if there is one, else a wildcard, else null.
  [[nodiscard]] const Slot* slot_for(const Node& child) const;
};

/// The content models of a schema set.
class ContentModels {
 public:
  explicit ContentModels(xercesc::XSModel& schemas);

  /// The model of a globally declared element, or null.
  [[nodiscard]] const ContentModel* of_global(const Node& node) const;

  /// The model of a child in `slot`; null for one in a wildcard that has no declaration.
  [[nodiscard]] const ContentModel* of_child(const Slot& slot, const Node& child) const {
    return slot.name.empty() ? of_global(child) : slot.content;
  }

 private:
  const ContentModel* model_of(xercesc::XSTypeDefinition* type);
  void add_slots(ContentModel& model, xercesc::XSParticle& particle, bool is_free, std::size_t& rank);

  std::map<const xercesc::XSTypeDefinition*, ContentModel> models_;
  ContentModel globals_;
};

}  // namespace denbun::xml
