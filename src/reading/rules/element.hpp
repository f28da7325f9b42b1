// How a rule looks at an element.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <denbun/values.hpp>

#include "support/text.hpp"
#include "xml/tree.hpp"

namespace denbun::rule {

/// An element or none. Every question has an answer either way, which keeps the rules short.
struct Element {
  const xml::Node* node = nullptr;

  explicit operator bool() const { return node != nullptr; }

  /// The first child of that name at each step of `path`.
  Element operator[](std::string_view path) const;

  /// Every element at `path`.
  [[nodiscard]] std::vector<Element> all(std::string_view path) const;

  [[nodiscard]] Element parent() const { return {node == nullptr ? nullptr : node->parent}; }
  [[nodiscard]] std::string_view name() const { return node == nullptr ? "" : node->name; }
  [[nodiscard]] std::string_view text() const {
    return node == nullptr ? "" : text::trim(node->text);
  }
  [[nodiscard]] std::string_view attribute(std::string_view name) const;
  [[nodiscard]] std::optional<double> number() const { return text::to_double(text()); }
  [[nodiscard]] std::optional<Time> time() const { return parse_time(text()); }

  /// For a message: its text in quotes, or "none".
  [[nodiscard]] std::string shown() const {
    return node == nullptr ? "none" : text::quoted(text());
  }
};

/// The numbers in JMA's wording of a value, whose digits are full-width.
std::vector<double> numbers_in(std::string_view description);

}  // namespace denbun::rule
