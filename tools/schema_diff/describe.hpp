// Lists the declarations of a schema in a form that can be compared.
#pragma once

#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <vector>

#include <xercesc/framework/psvi/XSModel.hpp>

namespace denbun::schema_diff {

/// A type, or one element, wildcard, attribute or enumerated value of a type.
struct Declaration {
  std::string owner;  ///< The key of its type; empty for a type or a global element.
  std::string shape;  ///< All about it but the counts and the order.
  std::size_t min = 0;
  std::size_t max = 1;
  std::vector<std::string> order = {};  ///< Of a complex type's children.

  bool operator==(const Declaration&) const = default;
};

using Declarations = std::map<std::string, Declaration>;

/// The namespaces that declare a Report, a Head or a Body.
std::set<std::string> root_namespaces(xercesc::XSModel& model);

/// Everything that the global elements of `namespaces` reach, as Xerces' component model has it.
Declarations describe(xercesc::XSModel& model, const std::set<std::string>& namespaces);

}  // namespace denbun::schema_diff
