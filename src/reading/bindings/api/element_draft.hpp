// An element as the generated classes have it, before it is written as XML.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "support/text.hpp"

namespace denbun::binding {

struct Draft {
  struct Attribute {
    std::string_view name;
    std::string_view uri;
    std::string value;

    bool operator==(const Attribute&) const = default;
  };

  std::string_view name;
  std::string_view uri;
  std::string text = {};
  bool has_nil_value = false;  ///< A date whose fields are zero.
  std::vector<Attribute> attributes = {};
  std::vector<Draft> children = {};
  std::map<std::string, std::string> namespaces = {};  ///< Of the QNames in its values, by prefix.

  bool operator==(const Draft&) const = default;
};

/// A prefix that stands for no other namespace, in any document.
inline std::string own_prefix(std::string_view uri) {
  return "n" + std::to_string(text::hash(uri));
}

}  // namespace denbun::binding
