#pragma once

#include "support/support.hpp"
#include "support/xml_tree.hpp"

namespace testing {

inline void remove_node(xmlNode* node) {
  xmlUnlinkNode(node);
  xmlFreeNode(node);
}

template <class Items>
auto pick_from(const Items& items, std::mt19937& random) {
  return *std::next(items.begin(), static_cast<std::ptrdiff_t>(random() % items.size()));
}

/// What the changes below need in scope.
constexpr std::string_view mutant_namespaces =
    R"( xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xs="http://www.w3.org/2001/XMLSchema")"
    R"( xmlns:m_x="http://xml.kishou.go.jp/jmaxml1/" xmlns:m_a="http://xml.kishou.go.jp/jmaxml1/addition1/")"
    R"( xmlns:m_eb="http://xml.kishou.go.jp/jmaxml1/elementBasis1/")"
    R"( xmlns:m_s="http://xml.kishou.go.jp/jmaxml1/body/seismology1/")";

/// An `xsi:type` or an `xsi:nil`.
inline std::string instance_attribute(std::mt19937& random) {
  static const Strings types = {"xs:string",
                                "xs:token",
                                "xs:int",
                                "xs:float",
                                "xs:double",
                                "xs:dateTime",
                                "xs:NMTOKEN",
                                "xs:anyType",
                                "xs:nothing",
                                "m_x:list.type.control.PublishingOffice",
                                "m_x:enum.type.control.Status",
                                "m_eb:nullablefloat",
                                "m_eb:type.Magnitude",
                                "m_eb:type.Coordinate",
                                "m_s:type.Earthquake",
                                "m_s:type.Naming"};
  static const Strings truths = {"true", "false", "1", "0"};
  if (random() % 4 == 0) return " xsi:nil=\"" + pick_from(truths, random) + '"';
  return " xsi:type=\"" + pick_from(types, random) + '"';
}

/// An element that no schema declares. Some of what is in it is declared, or has a type.
inline std::string extension(std::mt19937& random, int depth = 0) {
  static const Strings texts = {"", "x", "7", "2030-01-01T00:00:00Z", "2030-01-01T00:00:60Z"};
  static const Strings declared = {R"(<m_eb:Magnitude type="M">7.0</m_eb:Magnitude>)",
                                   R"(<m_eb:Magnitude type="M">x</m_eb:Magnitude>)",
                                   "<m_eb:Magnitude>7</m_eb:Magnitude>",
                                   "<m_eb:Coordinate>+35.0+138.0/</m_eb:Coordinate>",
                                   "<m_s:Body><m_s:Text>t</m_s:Text></m_s:Body>",
                                   "<m_s:Body><m_s:Unknown/></m_s:Body>"};
  std::string attributes;
  if (random() % 4 == 0) attributes += instance_attribute(random);
  if (random() % 6 == 0) attributes += R"( note="n")";
  std::string content;
  if (random() % 2 == 0) content += pick_from(texts, random);
  if (random() % 3 == 0) content += pick_from(declared, random);
  const std::size_t child_count = depth < 2 ? random() % 3 : 0;
  for (std::size_t i = 0; i < child_count; ++i) content += extension(random, depth + 1);
  const std::string name = random() % 2 == 0 ? "m_a:X" : "m_a:Y";
  return '<' + name + attributes + '>' + content + "</" + name + '>';
}

/// With one `xsi:type` or `xsi:nil` on any element, or an extension at the end of an element that
/// mostly has room for one.
inline std::string mutate_types(std::string xml, std::mt19937& random) {
  static const Strings ends = {"</Body>", "</Item>", "</Kind>", "</Head>", "</Area>"};
  const std::size_t root_end = xml.find('>', xml.find("<Report"));
  if (random() % 2 == 0) {
    const std::size_t end = xml.rfind(pick_from(ends, random));
    if (end != xml.npos) xml.insert(end, extension(random));
  } else {
    std::vector<std::size_t> name_ends;
    for (std::size_t at = xml.find('<', root_end); at != xml.npos; at = xml.find('<', at + 1)) {
      if (std::isalpha(xml[at + 1]) != 0) name_ends.push_back(xml.find_first_of(" \t\r\n/>", at));
    }
    const std::size_t place = pick_from(name_ends, random);
    xml.insert(place, instance_attribute(random));
  }
  return xml.insert(root_end, mutant_namespaces);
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
  const auto pick = [&](const auto& items) { return pick_from(items, random); };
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
