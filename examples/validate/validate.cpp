#include <denbun/validate.hpp>
#include <iostream>
#include <iterator>

int main() {
  const std::string xml(std::istreambuf_iterator<char>(std::cin), {});
  const denbun::Validation validation = denbun::validate_as_issued(xml);
  for (const auto& diagnostic : validation.diagnostics) std::cerr << diagnostic << '\n';
  return validation.verdict == denbun::Verdict::valid ? 0 : 1;
}
