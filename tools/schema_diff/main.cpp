// denbun-schema-diff OLD NEW: what changed between two folders of schemas, and what breaks old
// telegrams. Exit 0: the namespaces that both have are equal; 1: they differ; 2: a set could not be
// loaded.

#include <algorithm>
#include <cstdint>
#include <iostream>

#include "describe.hpp"
#include "xml/grammar.hpp"

namespace denbun::schema_diff {
namespace {

std::string to_string(const Declaration& declaration) {
  if (declaration.owner.empty() || declaration.shape == "value") return declaration.shape;
  return declaration.shape + ", " + std::to_string(declaration.min) + ".." +
         (declaration.max == SIZE_MAX ? "*" : std::to_string(declaration.max));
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

  void add(std::string_view verb, const std::string& what, bool breaks) {
    ++changes;
    if (breaks) ++breaking;
    std::cout << verb << "  " << what << (breaks ? "  [breaks old telegrams]\n" : "\n");
  }

  void compare(const std::string& key, const Declaration& before, const Declaration& after) {
    if (to_string(before) != to_string(after)) {
      const bool is_same_or_looser =
          before.shape == after.shape || before.shape + ", nillable" == after.shape;
      add("changed", key + ": " + to_string(before) + " -> " + to_string(after),
          !is_same_or_looser || after.min > before.min || after.max < before.max);
    }
    const std::string old_order = shared_order(before.order, after.order);
    const std::string new_order = shared_order(after.order, before.order);
    if (old_order != new_order)
      add("changed", key + ": order" + old_order + " ->" + new_order, true);
  }
};

int compare(const char* old_folder, const char* new_folder) {
  const auto old_set = xml::Grammar::from_folder(old_folder);
  const auto new_set = xml::Grammar::from_folder(new_folder);
  const std::set<std::string> roots = root_namespaces(old_set->components());
  for (const std::string& uri : root_namespaces(new_set->components())) {
    if (!roots.contains(uri)) std::cout << "new namespace  " << uri << '\n';
  }
  const Declarations before = describe(old_set->components(), roots);
  const Declarations after = describe(new_set->components(), roots);

  Report report;
  for (const auto& [key, declaration] : before) {
    if (const auto twin = after.find(key); twin != after.end()) {
      report.compare(key, declaration, twin->second);
    } else {
      // A type that is gone breaks nothing by itself; whatever used it is reported.
      report.add("removed", key, after.contains(declaration.owner) || key.starts_with("element "));
    }
  }
  for (const auto& [key, declaration] : after) {
    if (!before.contains(key))
      report.add("added  ", key + ": " + to_string(declaration),
                 declaration.min > 0 && before.contains(declaration.owner));
  }
  std::cout << before.size() << " declarations compared; " << report.changes << " changed, "
            << report.breaking << " breaking old telegrams\n";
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
