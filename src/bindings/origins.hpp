#pragma once

#include <cstddef>
#include <vector>

#include "xml/tree.hpp"

namespace denbun::binding {

/// Which element each bound object came from: for line numbers, and for the digits that `xs:float` loses.
class Origins {
 public:
  /// Elements that it picks are bound as empty objects, for the reader to bind one at a time.
  bool (*is_put_off)(const xml::Node&) = nullptr;

  Origins() { entries_.reserve(256); }

  void add(const void* object, const xml::Node& node) { entries_.push_back({object, &node}); }

  /// Throws `std::logic_error` for an object that was not bound from an element.
  const xml::Node& of(const void* object);

 private:
  struct Entry {
    const void* object;
    const xml::Node* node;
  };

  std::vector<Entry> entries_;
  std::size_t last_found_ = 0;
};

}  // namespace denbun::binding
