// For each class, writes one function that fills it from a tree, and one that drafts its XML.
#include "accessors.hpp"

#include <algorithm>

#include "support/text.hpp"
#include "tables.hpp"

namespace denbun::generator {
namespace {

using text::concat;

std::string in_namespace(std::string_view code) {
  return concat({"\nnamespace denbun::binding {\n\n", code, "\n}  // namespace denbun::binding\n"});
}

/// A missing required member cannot be seen through the accessors, so the code uses the members.
std::string opened_class(const Class& one) {
  std::string fields;
  for (const auto* members : {&one.attributes, &one.elements}) {
    for (const Member& member : *members)
      fields += concat({"  using ", one.name, "::", member.field, ";\n"});
  }
  return concat({"template <>\nstruct Open<", one.name, "> : ", one.name, " {\n", fields, "};\n"});
}

std::string field_of(std::string_view object, const Member& member) {
  return concat({object, ".*&M::", member.field});
}

std::string fill_signature(const Class& one) {
  return "void fill(" + one.name + "& out, const xml::Node& node, Origins& origins)";
}

std::string draft_signature(const Class& one) {
  return "void draft(const " + one.name + "& in, Draft& out)";
}

/// The statement that reports a member which the facade was not written for, if this is one.
std::string note_if_unread(const Class& one, const KnownNames& known, std::string_view node,
                           std::string_view name) {
  const auto names = known.find(one.name);
  if (names == known.end() || text::is_among(name, names->second)) return "";
  return concat({" origins.note_unread(", node, ", ", literal(name), ");"});
}

std::string fill_children(const Class& one, const KnownNames& known) {
  if (one.elements.empty()) return "";
  // In a valid tree, only a wildcard lets in a child of the same name from another namespace.
  const bool has_wildcard = std::ranges::any_of(one.model->slots, &xml::Slot::is_wildcard);
  std::string code = "  for (const xml::Node& child : node.children()) {\n";
  for (const Member& member : one.elements) {
    const bool is_first = &member == &one.elements.front();
    const std::string uri = has_wildcard ? ", " + literal(member.uri) : "";
    code += concat({is_first ? "    if" : "    else if", " (child.is(", literal(member.name), uri,
                    ")) { bind_element(", field_of("out", member), ", child, origins);",
                    note_if_unread(one, known, "child", member.name), " }\n"});
  }
  return code + "  }\n";
}

/// Gives the object of a nil element an empty value for all that it requires, or its accessors
/// would crash.
std::string fill_for_nil(const Class& one) {
  std::string code;
  for (const Member& member : one.attributes) {
    if (member.is_required)
      code += concat({"    bind_value(", field_of("out", member), ", \"\", node);\n"});
  }
  for (const Member& member : one.elements) {
    if (member.is_required)
      code += concat({"    bind_element(", field_of("out", member), ", node, origins);\n"});
  }
  return "  if (node.is_nil()) {\n" + code + "  }\n";
}

std::string fill_function(const Class& one, const KnownNames& known) {
  std::string code = fill_signature(one) + " {\n  using M = Open<" + one.name + ">;\n";
  if (one.model->text != nullptr) code += "  assign(out, node.text, node);\n";
  if (one.may_stand_for_nil) code += fill_for_nil(one);
  for (const Member& member : one.attributes) {
    const std::string search = member.uri.empty()
                                   ? concat({"node.attribute(", literal(member.name), ")"})
                                   : concat({"find_attribute(node, ", literal(member.name), ", ",
                                             literal(member.uri), ")"});
    code += concat({"  if (const auto* a = ", search, ") { bind_value(", field_of("out", member),
                    ", a->value, node);",
                    note_if_unread(one, known, "node", concat({"@", member.name})), " }\n"});
  }
  return code + fill_children(one, known) + "}\n\n";
}

std::string draft_function(const Class& one) {
  std::string code = draft_signature(one) + " {\n  using M = Open<" + one.name + ">;\n";
  if (one.model->text != nullptr) code += "  draft_text(in, out);\n";
  const auto add = [&](std::string_view function, const Member& member) {
    code += concat({"  ", function, "(", field_of("in", member), ", ", literal(member.name), ", ",
                    literal(member.uri), ", out);\n"});
  };
  for (const Member& member : one.attributes) add("draft_attribute", member);
  for (const Member& member : one.elements) add("draft_elements", member);
  return code + "}\n\n";
}

std::string bodies_header(const std::vector<Body>& bodies, std::string_view includes) {
  std::string types;
  std::string uris;
  for (const Body& body : bodies) {
    types += ", " + body.class_name;
    uris += ",\n    " + literal(body.uri);
  }
  return concat({"#pragma once\n\n#include <string_view>\n#include <variant>\n\n", includes,
                 "\nnamespace jmx {\n\n",
                 "/// A body of any namespace that the schemas have, or none.\n",
                 "using AnyBody = std::variant<std::monostate", types, ">;\n\n",
                 "/// The namespace of each of its alternatives.\n",
                 "inline constexpr std::string_view body_namespaces[] = {\"\"", uris,
                 "};\n\n}  // namespace jmx\n"});
}

}  // namespace

std::map<std::string, std::string> accessor_sources(const Classes& classes, const KnownNames& known,
                                                    std::string_view includes) {
  std::string opened =
      "/// A class with its data members in view. No object of it is made.\ntemplate <class "
      "Class>\nstruct Open;\n\n";
  std::string fill_declarations;
  std::string fills;
  std::string draft_declarations = "struct Draft;\n\n";
  std::string drafts;
  for (const Class& one : classes.all) {
    opened += opened_class(one);
    fill_declarations += fill_signature(one) + ";\n";
    fills += fill_function(one, known);
    draft_declarations += draft_signature(one) + ";\n";
    drafts += draft_function(one);
  }
  const std::string header = "#pragma once\n\n#include <jmx_bodies.hpp>\n";
  return {{"members.hpp", header + in_namespace(opened)},
          {"fill.hpp",
           header + "#include \"bindings/origins.hpp\"\n" + in_namespace(fill_declarations)},
          {"fill.cpp",
           "#include \"bindings/make.hpp\"\n#include \"members.hpp\"\n" + in_namespace(fills)},
          {"draft.hpp", header + in_namespace(draft_declarations)},
          {"draft.cpp", "#include \"bindings/api/drafting.hpp\"\n#include \"members.hpp\"\n" +
                            in_namespace(drafts)},
          {"jmx_bodies.hpp", bodies_header(classes.bodies, includes)}};
}

}  // namespace denbun::generator
