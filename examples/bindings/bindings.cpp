#include <denbun/bindings.hpp>
#include <iostream>
#include <iterator>

int main() {
  const auto result =
      denbun::bindings::bind(std::string(std::istreambuf_iterator<char>(std::cin), {}));
  const auto* body =
      result.document ? std::get_if<jmx::seis::Body>(&result.document->body) : nullptr;
  if (body == nullptr) return 1;
  for (const jmx::seis::Earthquake& earthquake : body->getEarthquake()) {
    if (earthquake.getHypocenter())
      std::cout << earthquake.getHypocenter()->getArea().getName() << '\n';
  }
}
