// Finds valid values of a simple type.
#pragma once

#include <string>
#include <vector>

#include <xercesc/framework/psvi/XSSimpleTypeDefinition.hpp>

namespace denbun::round_trip {

/// The namespace of the QNames among the values. A document must declare `binding::own_prefix` of
/// it.
constexpr std::string_view name_space = "urn:denbun:name";

/// The name of XML Schema's own type that this one is, or is derived from.
std::string built_in_base(xercesc::XSTypeDefinition& type);

/// Spelt as the bindings write them. Empty if none was found.
std::vector<std::string> values_of(xercesc::XSSimpleTypeDefinition& type);

}  // namespace denbun::round_trip
