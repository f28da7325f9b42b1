#pragma once

#include <functional>

#include "support/support.hpp"
#include "support/xml_tree.hpp"

namespace testing {

/// One defect in one telegram.
struct Damaged {
  std::string bytes;
  std::string way;
  std::string path;    ///< Of what was hit, without indices.
  std::string inside;  ///< All the text in what was hit.
};

/// Calls `visit` with each element and each attribute of `xml` damaged in each way. `random` picks
/// the garbage.
inline void damage_each_way(const std::string& xml, std::mt19937& random,
                            const std::function<void(const Damaged&)>& visit) {
  const Strings garbage = {"?", "x!", "--", "1e"};
  const std::size_t count = XmlTree(xml).elements().size();
  for (std::size_t index = 1; index < count; ++index) {
    const auto change = [&](const std::string& way, const std::function<bool(xmlNode*)>& action) {
      const XmlTree tree(xml);
      xmlNode* node = tree.elements()[index];
      Damaged damaged{"", way, XmlTree::path(node), XmlTree::text(node)};
      if (!action(node)) return;
      damaged.bytes = tree.bytes();
      if (way == "broken")
        damaged.bytes = edit(damaged.bytes, "BREAK", Strings{"<", "&", "\xFF"}[random() % 3]);
      visit(damaged);
    };
    const auto set_text = [](const std::string& text) {
      return [text](xmlNode* node) {
        return XmlTree::children(node).empty() &&
               (xmlNodeSetContent(node, XmlTree::chars(text.c_str())), true);
      };
    };
    change("garbled", set_text(garbage[random() % garbage.size()]));
    change("emptied", set_text(""));
    change("broken", set_text("BREAK"));
    change("deleted", [](xmlNode* node) { return xmlUnlinkNode(node), xmlFreeNode(node), true; });
    change("repeated",
           [](xmlNode* node) { return xmlAddNextSibling(node, xmlCopyNode(node, 1)) != nullptr; });
    change("misspelt", [](xmlNode* node) {
      return xmlNodeSetName(node, XmlTree::chars((XmlTree::name(node) + 'x').c_str())), true;
    });
    for (int skipped = 0; skipped < 4; ++skipped) {
      const auto on_attribute = [skipped](const std::function<void(xmlAttr*)>& action) {
        return [=](xmlNode* node) {
          xmlAttr* attribute = node->properties;
          for (int i = 0; i < skipped && attribute != nullptr; ++i) attribute = attribute->next;
          return attribute != nullptr && (action(attribute), true);
        };
      };
      change("attribute deleted", on_attribute(xmlRemoveProp));
      change("attribute garbled", on_attribute([](xmlAttr* one) {
               xmlNodeSetContent(reinterpret_cast<xmlNode*>(one), XmlTree::chars("?"));
             }));
      change("attribute misspelt", on_attribute([](xmlAttr* one) {
               xmlNodeSetName(reinterpret_cast<xmlNode*>(one), XmlTree::chars("odd"));
             }));
    }
  }
}

}  // namespace testing
