#pragma once

#include "support/support.hpp"
#include "support/xml_tree.hpp"

namespace testing {

inline void remove_node(xmlNode* node) {
  xmlUnlinkNode(node);
  xmlFreeNode(node);
}

/// One change to one element, chosen evenly among the distinct paths so that rare elements get
/// their turn.
inline std::string mutate(const std::string& bytes, std::mt19937& random) {
  static const Strings values = {"",
                                 " ",
                                 "abc",
                                 "1",
                                 "-1",
                                 "+5",
                                 "1.5",
                                 ".5",
                                 "1e3",
                                 "1,5",
                                 "NaN",
                                 "nan",
                                 "INF",
                                 "99999999999",
                                 "１",
                                 " 7 ",
                                 "true",
                                 "内陸",
                                 "訓練",
                                 "CCA",
                                 "PT1H",
                                 "2024-01-01",
                                 "2024-02-30T00:00:00Z",
                                 "2024-01-01T25:00:00Z",
                                 "2024-01-01T00:00:00",
                                 "2024-01-01T24:00:00+09:00",
                                 "2024-01-01 00:00:00"};
  const auto pick = [&](const auto& items) {
    return *std::next(items.begin(), static_cast<std::ptrdiff_t>(random() % items.size()));
  };
  const XmlTree tree(bytes);
  std::map<std::string, std::vector<xmlNode*>> by_path;
  for (xmlNode* node : tree.elements()) by_path[XmlTree::path(node)].push_back(node);
  by_path.erase("/Report");
  xmlNode* node = pick(pick(by_path).second);
  xmlNode* other = pick(pick(by_path).second);
  const std::string value = pick(values);
  switch (random() % 9) {
    case 0: remove_node(node); break;
    case 1: xmlAddNextSibling(node, xmlCopyNode(node, 1)); break;
    case 2:
      xmlAddPrevSibling(pick(XmlTree::children(node->parent)), xmlCopyNode(node, 1)),
          remove_node(node);
      break;
    case 3: xmlAddNextSibling(other, xmlCopyNode(node, 1)), remove_node(node); break;
    case 4:
      xmlNodeSetName(
          node, XmlTree::chars((random() % 2 == 0 ? XmlTree::name(other) : "Renamed").c_str()));
      break;
    case 5:
      xmlSetProp(node,
                 node->properties == nullptr ? XmlTree::chars("extra") : node->properties->name,
                 XmlTree::chars(value.c_str()));
      break;
    case 6:
      node->properties == nullptr ? xmlNodeAddContent(node, XmlTree::chars("x"))
                                  : void(xmlRemoveProp(node->properties));
      break;
    default: xmlNodeSetContent(node, XmlTree::chars(value.c_str())); break;
  }
  return tree.bytes();
}

}  // namespace testing
