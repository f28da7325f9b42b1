// Makes the fast validator's simple types from those that Xerces has compiled.
#pragma once

#include <map>
#include <string>
#include <vector>

#include <xercesc/framework/psvi/XSSimpleTypeDefinition.hpp>

#include "xml/simple_type.hpp"

namespace denbun::xml {

/// Owns the types that it makes. One that the tables cannot state is `Lexical::unsupported`.
class LoadedTypes {
 public:
  const SimpleType* type_of(xercesc::XSSimpleTypeDefinition* definition);

 private:
  struct Entry {
    SimpleType type;
    std::vector<std::string> texts;
    std::vector<std::string_view> words;
    std::vector<const SimpleType*> members;
  };

  void describe_derived(xercesc::XSSimpleTypeDefinition& definition, Entry& entry);

  std::map<const xercesc::XSSimpleTypeDefinition*, Entry> entries_;
};

}  // namespace denbun::xml
