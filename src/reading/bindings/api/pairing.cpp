// Pairs the children of an edited element with those that it had.
#include "bindings/api/pairing.hpp"

#include <map>
#include <utility>

namespace denbun::binding {
namespace {

std::uint64_t digest(const Draft& draft, std::uint64_t state = text::hash_seed) {
  state = text::hash(draft.text, text::hash(draft.name, state));
  for (const Draft::Attribute& attribute : draft.attributes)
    state = text::hash(attribute.value, state + 1);
  for (const Draft& child : draft.children) state = digest(child, state);
  return state;
}

/// The children of one name.
struct Group {
  std::vector<std::size_t> edited;  // Their places among all the children.
  std::vector<const Draft*> drafts;
  std::vector<const xml::Node*> nodes;
};

void pair_group(const Draft& parent, const Group& group, Pairing& pairing) {
  std::multimap<std::uint64_t, std::size_t> by_digest;
  for (std::size_t i = 0; i < group.drafts.size(); ++i)
    by_digest.emplace(digest(*group.drafts[i]), i);

  std::vector<bool> is_taken(group.drafts.size());
  std::vector<std::size_t> changed;
  const auto take = [&](std::size_t child, std::size_t original) {
    pairing.originals[child] = {group.drafts[original], group.nodes[original]};
    is_taken[original] = true;
  };
  for (const std::size_t child : group.edited) {
    const std::uint64_t wanted = digest(parent.children[child]);
    const auto first = by_digest.lower_bound(wanted);
    if (first == by_digest.end() || first->first != wanted) {
      changed.push_back(child);
      continue;
    }
    take(child, first->second);
    by_digest.erase(first);
  }
  if (changed.empty()) return;

  const bool is_one_for_one = changed.size() == by_digest.size();
  auto next = changed.begin();
  for (std::size_t original = 0; original < is_taken.size(); ++original) {
    if (is_taken[original]) continue;
    if (is_one_for_one) {
      take(*next, original);
      ++next;
    } else {
      pairing.doubtful.push_back(group.nodes[original]);
    }
  }
}

}  // namespace

Pairing pair_children(const Draft& edited, const Original& original) {
  Pairing pairing{std::vector<Original>(edited.children.size()), {}};
  if (original.node == nullptr) return pairing;
  std::map<std::pair<std::string_view, std::string_view>, Group> groups;
  for (std::size_t i = 0; i < edited.children.size(); ++i)
    groups[{edited.children[i].name, edited.children[i].uri}].edited.push_back(i);
  for (const Draft& child : original.draft->children)
    groups[{child.name, child.uri}].drafts.push_back(&child);
  for (const xml::Node& child : original.node->children())
    groups[{child.name, child.space->uri}].nodes.push_back(&child);
  for (const auto& [name, group] : groups) {
    // The counts differ in a nil element, whose object has members that its XML lacks.
    if (group.drafts.size() == group.nodes.size()) pair_group(edited, group, pairing);
  }
  return pairing;
}

}  // namespace denbun::binding
