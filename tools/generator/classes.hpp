// Names the classes and members that CodeSynthesis XSD makes of the schemas' complex types.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "constructs.hpp"
#include "xml/content_model.hpp"

namespace denbun::generator {

/// An element or an attribute in its class.
struct Member {
  std::string_view name;  ///< In XML.
  std::string_view uri;
  std::string field;  ///< The data member that holds it.
  bool is_required = false;
};

struct Class {
  std::string name;  ///< Such as `jmx::seis::Body`.
  const xml::ContentModel* model = nullptr;
  std::vector<Member> attributes;
  std::vector<Member> elements;
  /// An object of it may be made for a nil element, which has none of what the class requires.
  bool may_stand_for_nil = false;
};

/// A global element named Body.
struct Body {
  std::string_view uri;
  std::string class_name;
};

struct Classes {
  std::vector<Class> all;    ///< Those that a telegram can reach.
  std::vector<Body> bodies;  ///< In the order of the variant `Document::body`.
};

/// C++ namespaces by the URIs of XML's.
using NamespaceMap = std::map<std::string, std::string, std::less<>>;

/// Throws `std::runtime_error` at a name that CodeSynthesis XSD would change.
Classes name_classes(const xml::ContentModels& models, const NamespaceMap& namespaces,
                     const Places& places);

}  // namespace denbun::generator
