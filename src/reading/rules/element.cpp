// Finds elements by their path, and numbers in JMA's wording.
#include "rules/element.hpp"

namespace denbun::rule {

Element Element::operator[](std::string_view path) const {
  if (node == nullptr) return {};
  const std::size_t slash = path.find('/');
  const Element child{node->child(path.substr(0, slash))};
  return slash == path.npos ? child : child[path.substr(slash + 1)];
}

std::vector<Element> Element::all(std::string_view path) const {
  std::vector<Element> found;
  if (node != nullptr) found.push_back(*this);
  for (const std::string_view step : text::split(path, '/')) {
    std::vector<Element> children;
    for (const Element element : found) {
      for (const xml::Node& child : element.node->children()) {
        if (child.name == step || step == "*") children.push_back({&child});
      }
    }
    found = std::move(children);
  }
  return found;
}

std::string_view Element::attribute(std::string_view name) const {
  const xml::Attribute* found = node == nullptr ? nullptr : node->attribute(name);
  return found == nullptr ? "" : text::trim(found->value);
}

std::vector<double> numbers_in(std::string_view description) {
  const std::string narrow = text::narrowed(description);
  std::vector<double> numbers;
  std::size_t start = narrow.find_first_of("0123456789");
  while (start != std::string::npos) {
    const std::size_t end = narrow.find_first_not_of("0123456789.", start);
    const std::optional<double> number =
        text::to_double(std::string_view(narrow).substr(start, end - start));
    const bool is_negative = start > 0 && narrow[start - 1] == '-';
    if (number) numbers.push_back(is_negative ? -*number : *number);
    start = narrow.find_first_of("0123456789", end);
  }
  return numbers;
}

}  // namespace denbun::rule
