// Lists the declarations of a schema in a form that can be compared.
#pragma once

#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <vector>

#include <xercesc/framework/psvi/XSModel.hpp>

namespace denbun::schema_diff {

enum class Kind { type, global_element, element, attribute, wildcard, facet, enumerated_value };

/// A type or a global element, or one part of a type.
struct Declaration {
  Kind kind = Kind::type;
  std::string owner;  ///< The key of its type; empty for a type or a global element.
  /// In XML Schema's words: the type of an element or attribute, how a type is derived, a facet's
  /// value, or a wildcard's namespaces.
  std::string shape;
  std::string rules = {};  ///< Such as a fixed value, or the group that it stands in.
  std::size_t min = 0;
  std::size_t max = 1;
  bool is_nillable = false;
  bool is_in_optional_group = false;
  int strictness = 0;  ///< Of a wildcard: 0 for skip, 1 for lax, 2 for strict.
  /// XML Schema's own types that accept every value of this one's type.
  std::set<std::string> wider_types = {};
  std::vector<std::string> order = {};  ///< Of a complex type's children.
};

using Declarations = std::map<std::string, Declaration>;

/// Such as `minOccurs=0 maxOccurs=unbounded`.
std::string occurrences(std::size_t min, std::size_t max);

/// The namespaces that declare a Report, a Head or a Body.
std::set<std::string> root_namespaces(xercesc::XSModel& model);

/// Everything that the global elements of `namespaces` reach, as Xerces' component model has it.
Declarations describe(xercesc::XSModel& model, const std::set<std::string>& namespaces);

}  // namespace denbun::schema_diff
