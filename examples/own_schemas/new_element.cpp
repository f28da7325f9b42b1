// Prints an element that denbun's own schemas lack. Suppose that JMA has given each Earthquake an
// optional FaultLength, of the type xs:double.
#include <denbun/bindings.hpp>
#include <denbun/parse.hpp>
#include <iostream>
#include <iterator>

/// A template, so that this file also compiles with schemas that lack the element.
template <class Earthquake>
void print_fault_length(const Earthquake& earthquake) {
  if constexpr (requires { earthquake.getFaultLength(); }) {
    if (earthquake.getFaultLength()) std::cout << *earthquake.getFaultLength() << " km\n";
  } else {
    std::cout << "these schemas have no FaultLength\n";
  }
}

int main() {
  const std::string xml(std::istreambuf_iterator<char>(std::cin), {});
  // The model has no place for the new element, and says so.
  for (const auto& diagnostic : denbun::parse(xml).diagnostics) std::cerr << diagnostic << '\n';

  const auto result = denbun::bindings::bind(xml, {.as_issued = true});
  if (!result.document) return 1;
  const auto* body = std::get_if<jmx::seis::Body>(&result.document->body);
  if (body == nullptr) return 1;
  for (const jmx::seis::Earthquake& earthquake : body->getEarthquake())
    print_fault_length(earthquake);
}
