// denbun-schema-diff OLD NEW: what changed between two folders of schemas, what breaks old
// telegrams, and what changes the bindings. Exit 0: they are equal; 1: they differ; 2: a set could
// not be loaded.

#include <algorithm>
#include <array>
#include <iostream>

#include "judge.hpp"
#include "xml/grammar.hpp"

namespace denbun::schema_diff {
namespace {

std::string to_string(const Declaration& one) {
  constexpr std::array<std::string_view, 3> processing = {"skip", "lax", "strict"};
  const std::string nillable = one.is_nillable ? ", nillable" : "";
  switch (one.kind) {
    case Kind::element:
      return one.shape + ", " + occurrences(one.min, one.max) + nillable + one.rules;
    case Kind::attribute:
      return one.shape + (one.min > 0 ? ", required" : ", optional") + one.rules;
    case Kind::wildcard:
      return text::concat({"namespace=\"", one.shape, "\" processContents=",
                           processing.at(static_cast<std::size_t>(one.strictness)), ", ",
                           occurrences(one.min, one.max), one.rules});
    default: return one.shape + nillable + one.rules;
  }
}

/// The names of `order` that `other` has too.
std::string shared_order(const std::vector<std::string>& order,
                         const std::vector<std::string>& other) {
  std::string names;
  for (const std::string& name : order) {
    if (std::ranges::find(other, name) != other.end()) names += ' ' + name;
  }
  return names;
}

struct Report {
  std::size_t changes = 0;
  std::size_t breaking = 0;
  std::size_t accessors = 0;

  void add(std::string_view verb, const std::string& what, Effect effect) {
    ++changes;
    if (effect.breaks_telegrams) ++breaking;
    if (effect.changes_accessor) ++accessors;
    std::cout << verb << "  " << what << (effect.breaks_telegrams ? "  [breaks old telegrams]" : "")
              << (effect.changes_accessor ? "  [changes a C++ accessor]\n" : "\n");
  }

  void compare(const std::string& key, const Declaration& before, const Declaration& after) {
    if (to_string(before) != to_string(after))
      add("changed", key + ": " + to_string(before) + " -> " + to_string(after),
          effect_of_changing(key, before, after));
    const std::string old_order = shared_order(before.order, after.order);
    const std::string new_order = shared_order(after.order, before.order);
    if (old_order != new_order)
      add("changed", key + ": order" + old_order + " ->" + new_order, {.breaks_telegrams = true});
  }
};

/// Whether the set has what the declaration is a part of.
bool has_owner(const Declarations& set, const Declaration& declaration) {
  return declaration.owner.empty() || set.contains(declaration.owner);
}

/// The namespaces of both sets. It reports those that are new.
std::set<std::string> roots_to_compare(const xml::Grammar& old_set, const xml::Grammar& new_set,
                                       Report& report) {
  std::set<std::string> roots = root_namespaces(old_set.components());
  std::set<std::string> new_roots = root_namespaces(new_set.components());
  const std::string weather(xml::meteorology_namespace);
  if (roots.contains(weather) != new_roots.contains(weather)) {
    std::cout << (roots.contains(weather) ? "old" : "new") << " namespace  " << weather
              << "  (weather, which denbun's own schemas leave out; not compared)\n";
    roots.erase(weather);
    new_roots.erase(weather);
  }
  for (const std::string& uri : new_roots) {
    const bool is_new = roots.insert(uri).second;
    if (is_new) report.add("added  ", "namespace " + uri, {});
  }
  return roots;
}

int compare(const char* old_folder, const char* new_folder) {
  const auto old_set = xml::Grammar::from_folder(old_folder);
  const auto new_set = xml::Grammar::from_folder(new_folder);
  Report report;
  const std::set<std::string> roots = roots_to_compare(*old_set, *new_set, report);
  const Declarations before = describe(old_set->components(), roots);
  const Declarations after = describe(new_set->components(), roots);

  for (const auto& [key, declaration] : before) {
    const auto twin = after.find(key);
    if (twin != after.end()) {
      report.compare(key, declaration, twin->second);
    } else {
      report.add("removed", key,
                 has_owner(after, declaration) ? effect_of_removing(declaration) : Effect{});
    }
  }
  for (const auto& [key, declaration] : after) {
    if (before.contains(key)) continue;
    const std::string words = to_string(declaration);
    report.add("added  ", words.empty() ? key : text::concat({key, ": ", words}),
               has_owner(before, declaration) ? effect_of_adding(declaration) : Effect{});
  }
  std::cout << before.size() << " declarations compared; " << report.changes << " changed, "
            << report.breaking << " breaking old telegrams, " << report.accessors
            << " changing a C++ accessor\n";
  return report.changes == 0 ? 0 : 1;
}

}  // namespace
}  // namespace denbun::schema_diff

int main(int argc, char** argv) {
  try {
    if (argc == 3) return denbun::schema_diff::compare(argv[1], argv[2]);
    std::cerr << "usage: denbun-schema-diff OLD_FOLDER NEW_FOLDER\n";
  } catch (const std::exception& error) {
    std::cerr << "denbun-schema-diff: " << error.what() << '\n';
  }
  return 2;
}
