// Makes random valid telegrams from compiled schemas.
#pragma once

#include <map>
#include <optional>
#include <random>
#include <set>
#include <string>
#include <vector>

#include <xercesc/framework/psvi/XSComplexTypeDefinition.hpp>
#include <xercesc/framework/psvi/XSElementDeclaration.hpp>
#include <xercesc/framework/psvi/XSModel.hpp>
#include <xercesc/framework/psvi/XSParticle.hpp>

namespace denbun::round_trip {

struct Style {
  bool is_full = false;     ///< The first element of each type has all that the type allows.
  bool has_extras = false;  ///< Nil and extensions, which the classes alone do not hold.
};

/// It knows only what the generator supports: sequences and simple content.
class Maker {
 public:
  Maker(xercesc::XSModel& schemas, unsigned seed) : schemas_(schemas), random_(seed) {}

  /// Empty if something that it requires has no value that the maker can find.
  std::optional<std::string> telegram(std::string_view body_namespace, Style style);

  /// Each element and attribute that has come up, as `type/name`, and whether a telegram had it.
  [[nodiscard]] const std::map<std::string, bool>& declarations() const { return declarations_; }

 private:
  using Text = std::optional<std::string>;

  xercesc::XSElementDeclaration& global(std::string_view name, std::string_view uri);
  Text element(xercesc::XSElementDeclaration& declaration, int depth);
  Text attributes(xercesc::XSComplexTypeDefinition& type, bool has_all);
  Text children(xercesc::XSComplexTypeDefinition& type, bool has_all, int depth);
  Text child(xercesc::XSParticle& particle, int depth);
  Text value(xercesc::XSSimpleTypeDefinition& type);
  void note(xercesc::XSTypeDefinition& owner, const std::string& name, bool is_made);
  bool one_in(unsigned count) { return random_() % count == 0; }

  xercesc::XSModel& schemas_;
  std::mt19937 random_;
  Style style_;
  std::string_view body_namespace_;
  std::set<const xercesc::XSTypeDefinition*> seen_in_telegram_;
  std::map<const xercesc::XSTypeDefinition*, std::vector<std::string>> unused_values_;
  std::map<std::string, bool> declarations_;
  int id_count_ = 0;
};

}  // namespace denbun::round_trip
