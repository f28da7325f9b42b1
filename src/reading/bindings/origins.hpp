// Remembers which element each generated object was made from.
#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <span>
#include <string_view>
#include <vector>

#include "xml/tree.hpp"

namespace denbun::binding {

/// Which element each bound object came from: for line numbers, and for the digits that `xs:float`
/// loses.
class Origins {
 public:
  /// Repeating elements of these names are left out of their sequences, for the reader to bind one
  /// at a time.
  std::span<const std::string_view> put_off;

  /// Told of an element, or of an `@attribute` on it, that the schemas have gained since the facade
  /// was written.
  std::function<void(const xml::Node&, std::string_view name)> on_unread;

  Origins() { entries_.reserve(256); }

  void add(const void* object, const xml::Node& node) { entries_.push_back({object, &node}); }

  void note_unread(const xml::Node& node, std::string_view name) const {
    if (on_unread) on_unread(node, name);
  }

  [[nodiscard]] bool is_put_off(const xml::Node& node) const {
    return std::ranges::any_of(put_off, [&](std::string_view name) { return node.is(name); });
  }

  [[nodiscard]] std::size_t size() const { return entries_.size(); }

  /// Forgets the objects that were added since it had this size.
  void shrink_to(std::size_t size) {
    entries_.resize(size);
    last_found_ = std::min(last_found_, size);
  }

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
