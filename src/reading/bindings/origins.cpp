// Finds the element that a generated object was made from.
#include "bindings/origins.hpp"

#include <stdexcept>

namespace denbun::binding {

// The facade reads in nearly document order, so a search outwards from the last hit is short and
// needs no index.
const xml::Node& Origins::of(const void* object) {
  for (std::size_t distance = 0; distance <= entries_.size(); ++distance) {
    for (const std::size_t index : {last_found_ + distance, last_found_ - distance}) {
      if (index < entries_.size() && entries_[index].object == object) {
        last_found_ = index;
        return *entries_[index].node;
      }
    }
  }
  throw std::logic_error("denbun: the object was not bound from an element");
}

}  // namespace denbun::binding
