#include <denbun/bindings.hpp>
#include <iostream>
#include <iterator>

int main() {
  const std::string xml(std::istreambuf_iterator<char>(std::cin), {});
  const auto result = denbun::bindings::bind(xml);
  if (!result.document) return 1;
  const auto* body = std::get_if<jmx::seis::Body>(&result.document->body);
  if (body == nullptr) return 1;

  for (const jmx::seis::Earthquake& earthquake : body->getEarthquake()) {
    if (earthquake.getHypocenter())
      std::cout << earthquake.getHypocenter()->getArea().getName() << '\n';
  }
}
