// Makes tables of schemas that are loaded at run time.
#pragma once

#include <deque>
#include <map>
#include <string>
#include <vector>

#include <xercesc/framework/psvi/XSModel.hpp>
#include <xercesc/framework/psvi/XSWildcard.hpp>

#include "xml/content_model.hpp"

namespace denbun::xml {

/// The content models of schemas loaded at run time, flattened enough to explain a violation and to
/// shape JSON. They say where text is allowed, but not which.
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
  void add_slots(std::vector<Slot>& slots, xercesc::XSParticle& particle, Nesting outer,
                 std::size_t& rank);
  Slot slot_of(xercesc::XSElementDeclaration& element);
  Slot slot_of(xercesc::XSWildcard& wildcard);
  std::string_view keep(const XMLCh* text);

  std::map<const xercesc::XSTypeDefinition*, Type> types_;
  std::deque<std::string> texts_;
  std::deque<std::vector<std::string_view>> uris_;
  std::vector<Slot> globals_;
  ContentModels models_;
};

}  // namespace denbun::xml
