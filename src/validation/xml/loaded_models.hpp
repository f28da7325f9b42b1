// Makes the tables of a set of schemas from what Xerces has compiled.
#pragma once

#include <deque>
#include <map>
#include <set>
#include <string>
#include <vector>

#include <xercesc/framework/psvi/XSComplexTypeDefinition.hpp>
#include <xercesc/framework/psvi/XSModel.hpp>
#include <xercesc/framework/psvi/XSWildcard.hpp>

#include "xml/content_model.hpp"
#include "xml/loaded_types.hpp"

namespace denbun::xml {

/// The one description of a set of schemas. The fast validator, the explanations, lossless JSON and
/// the generator all work from it. What it cannot state exactly is marked `needs_xerces`.
class LoadedModels {
 public:
  explicit LoadedModels(xercesc::XSModel& schemas);

  [[nodiscard]] const ContentModels& models() const { return models_; }

 private:
  struct Type {
    ContentModel model;
    std::vector<Slot> slots;
    std::vector<AttributeUse> attributes;
  };

  /// What the groups round a particle do to it.
  struct Nesting {
    bool is_free = false;  // Its group's members have no one order or count.
    bool repeats = false;
  };

  const ContentModel* model_of(xercesc::XSTypeDefinition* definition);
  void add_attributes(Type& type, xercesc::XSComplexTypeDefinition& definition);
  void add_slots(Type& type, xercesc::XSParticle& particle, Nesting outer, std::size_t& rank);
  Slot slot_of(xercesc::XSElementDeclaration& element);
  Slot slot_of(xercesc::XSWildcard& wildcard);
  /// Equal texts share one copy, so that the fast validator can compare namespaces by address.
  std::string_view keep(std::string text);

  std::map<const xercesc::XSTypeDefinition*, Type> types_;
  LoadedTypes simple_types_;
  std::set<std::string> texts_;
  std::deque<std::vector<std::string_view>> uris_;
  std::vector<Slot> globals_;
  ContentModels models_;
};

}  // namespace denbun::xml
