// Finds which element of the bound telegram each element of an edited document was.
#pragma once

#include <vector>

#include "bindings/api/element_draft.hpp"
#include "xml/tree.hpp"

namespace denbun::binding {

/// An element of the telegram that was bound. Both are null for an element that is new.
struct Original {
  const Draft* draft = nullptr;  ///< As the classes had it before any edit.
  const xml::Node* node = nullptr;
};

struct Pairing {
  std::vector<Original> originals;  ///< One for each child.
  /// Those that may have been edited or removed; nothing tells which.
  std::vector<const xml::Node*> doubtful;
};

/// Among children of one name, the unchanged ones are found wherever they now stand. The others are
/// paired in order, if there are as many as there were.
Pairing pair_children(const Draft& edited, const Original& original);

}  // namespace denbun::binding
