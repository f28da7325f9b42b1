#pragma once

#include <libxml/parser.h>

#include <memory>

#include "support/support.hpp"

namespace testing {

/// A document in libxml2, which has no code in common with the reader under test.
class XmlTree {
 public:
  explicit XmlTree(const std::string& bytes)
      : document_(xmlReadMemory(bytes.data(), static_cast<int>(bytes.size()), "", nullptr,
                                XML_PARSE_NONET | XML_PARSE_NOERROR | XML_PARSE_NOWARNING),
                  xmlFreeDoc) {}

  /// Null if the bytes were not well formed.
  [[nodiscard]] xmlDoc* document() const { return document_.get(); }

  /// In document order.
  [[nodiscard]] std::vector<xmlNode*> elements() const {
    std::vector<xmlNode*> all;
    gather(xmlDocGetRootElement(document()), all);
    return all;
  }

  [[nodiscard]] std::string bytes() const {
    xmlChar* buffer = nullptr;
    int size = 0;
    xmlDocDumpMemoryEnc(document(), &buffer, &size, "UTF-8");
    return take(buffer);
  }

  static const xmlChar* chars(const char* text) { return reinterpret_cast<const xmlChar*>(text); }
  static std::string name(const xmlNode* node) { return reinterpret_cast<const char*>(node->name); }
  static std::string text(const xmlNode* node) { return take(xmlNodeGetContent(node)); }

  /// `/Report/Body/Text`, without indices.
  static std::string path(const xmlNode* node) {
    if (node->type == XML_DOCUMENT_NODE) return "";
    return path(node->parent) + (node->type == XML_ATTRIBUTE_NODE ? "/@" : "/") + name(node);
  }

  static std::vector<xmlNode*> children(xmlNode* node) {
    std::vector<xmlNode*> all;
    for (xmlNode* child = xmlFirstElementChild(node); child != nullptr;
         child = xmlNextElementSibling(child))
      all.push_back(child);
    return all;
  }

 private:
  static std::string take(xmlChar* owned) {
    const std::unique_ptr<xmlChar, xmlFreeFunc> owner(owned, xmlFree);
    return owned == nullptr ? "" : reinterpret_cast<const char*>(owned);
  }

  static void gather(xmlNode* node, std::vector<xmlNode*>& all) {
    all.push_back(node);
    for (xmlNode* child : children(node)) gather(child, all);
  }

  std::unique_ptr<xmlDoc, void (*)(xmlDoc*)> document_;
};

}  // namespace testing
