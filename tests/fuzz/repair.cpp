// Random bytes seldom stay well formed. This target moves, renames and refills the elements of a sound document
// instead.

#include <fuzzer/FuzzedDataProvider.h>

#include <array>
#include <utility>

#include "fuzz.hpp"
#include "xml/grammar.hpp"

namespace {

using denbun::xml::Node;

void gather(Node& node, std::vector<Node*>& all) {
  all.push_back(&node);
  for (Node& child : node.children()) gather(child, all);
}

void unlink(Node& node) {
  Node** link = &node.parent->first_child;
  while (*link != &node) link = &(*link)->next;
  *link = node.next;
}

void put_first(Node& node, Node& parent) {
  for (const Node* above = &parent; above != nullptr; above = above->parent) {
    if (above == &node) return;
  }
  unlink(node);
  node.parent = &parent;
  node.next = std::exchange(parent.first_child, &node);
}

void change(Node& node, Node& other, FuzzedDataProvider& choices) {
  constexpr std::array values = {
      "", "NaN", "INF", "-1", "1e39", "不明", "over", "取消", "9999-12-31T24:00:00-14:00", "0001-01-01T00:00:00"};
  switch (choices.ConsumeIntegralInRange(0, 6)) {
    case 0: return put_first(node, *node.parent);
    case 1: return put_first(node, other);
    case 2: return unlink(node);
    case 3: node.name = other.name; return;
    case 4: node.text = other.text; return;
    case 5: node.text = choices.PickValueInArray(values); return;
    default: node.attributes = other.attributes; return;
  }
}

}  // namespace

/// The input is a telegram; whatever follows it chooses the changes.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  constexpr std::string_view closing = "</Report>";
  const std::string_view bytes = fuzz::as_text(data, size);
  if (!denbun::text::contains(bytes, closing)) return -1;
  const std::size_t end = bytes.find(closing) + closing.size();
  const denbun::xml::Scan scan = denbun::xml::Grammar::built_in()->scan({bytes.substr(0, end), {}, {}});
  if (scan.failure) return -1;

  FuzzedDataProvider choices(data + end, size - end);
  for (int round = 0; round < 32 && choices.remaining_bytes() > 0; ++round) {
    std::vector<Node*> all;
    gather(*scan.tree.root, all);
    if (all.size() < 2) break;
    Node& node = *all[choices.ConsumeIntegralInRange<std::size_t>(1, all.size() - 1)];
    change(node, *all[choices.ConsumeIntegralInRange<std::size_t>(0, all.size() - 1)], choices);
  }
  fuzz::read_every_way(write(*scan.tree.root));
  return 0;
}

/// Three mutations in four leave the telegram whole and change only the choices.
extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t max_size);
extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t max_size,
                                               unsigned seed) {
  const std::size_t closing = fuzz::as_text(data, size).find("</Report>");
  const std::size_t kept =
      seed % 4 == 0 || closing == std::string_view::npos || closing + 10 >= max_size ? 0 : closing + 9;
  return kept + LLVMFuzzerMutate(data + kept, size - kept, max_size - kept);
}
