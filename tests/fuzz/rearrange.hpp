// Random bytes seldom stay well formed. This moves, renames and refills the elements of a sound
// document instead.

#pragma once

#include <array>
#include <utility>

#include "fuzz/fuzz.hpp"
#include "xml/grammar.hpp"

namespace fuzz {

using denbun::xml::Node;

/// Takes a number below `count` from the front of `choices`; 0 when they have run out.
inline std::size_t choose(std::string_view& choices, std::size_t count) {
  std::size_t number = 0;
  for (std::size_t reach = 1; reach < count && !choices.empty(); reach *= 256) {
    number = number * 256 + static_cast<unsigned char>(choices[0]);
    choices.remove_prefix(1);
  }
  return number % count;
}

inline void gather(Node& node, std::vector<Node*>& all) {
  all.push_back(&node);
  for (Node& child : node.children()) gather(child, all);
}

inline void unlink(Node& node) {
  Node** link = &node.parent->first_child;
  while (*link != &node) link = &(*link)->next;
  *link = node.next;
}

inline void put_first(Node& node, Node& parent) {
  for (const Node* above = &parent; above != nullptr; above = above->parent) {
    if (above == &node) return;
  }
  unlink(node);
  node.parent = &parent;
  node.next = std::exchange(parent.first_child, &node);
}

inline void change(Node& node, Node& other, std::string_view& choices) {
  constexpr std::array values = {"",
                                 "NaN",
                                 "INF",
                                 "-1",
                                 "1e39",
                                 "不明",
                                 "over",
                                 "取消",
                                 "9999-12-31T24:00:00-14:00",
                                 "0001-01-01T00:00:00",
                                 "+90+180/",
                                 "-90-180/+90+180/+00+000/",
                                 "+35+139/+35+139/"};
  switch (choose(choices, 7)) {
    case 0: return put_first(node, *node.parent);
    case 1: return put_first(node, other);
    case 2: return unlink(node);
    case 3: node.name = other.name; return;
    case 4: node.text = other.text; return;
    case 5: node.text = values.at(choose(choices, values.size())); return;
    default: node.attributes = other.attributes; return;
  }
}

/// The input is a telegram, and whatever follows it chooses the changes. Any other input is given
/// back as it is.
inline std::string rearranged(std::string_view input) {
  constexpr std::string_view closing = "</Report>";
  if (!denbun::text::contains(input, closing)) return std::string(input);
  const std::size_t end = input.find(closing) + closing.size();
  const denbun::xml::Scan scan =
      denbun::xml::Grammar::built_in()->scan({input.substr(0, end), {}, {}});
  if (scan.failure) return std::string(input);

  std::string_view choices = denbun::text::trim_ascii(input.substr(end));
  for (int round = 0; round < 32 && !choices.empty(); ++round) {
    std::vector<Node*> all;
    gather(*scan.tree.root, all);
    if (all.size() < 2) break;
    Node& node = *all[1 + choose(choices, all.size() - 1)];
    Node& other = *all[choose(choices, all.size())];
    change(node, other, choices);
  }
  return write(*scan.tree.root);
}

}  // namespace fuzz
