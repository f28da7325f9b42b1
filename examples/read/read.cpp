#include <denbun/denbun.hpp>
#include <iostream>
#include <iterator>

int main() {
  const auto result = denbun::parse(std::string(std::istreambuf_iterator<char>(std::cin), {}));
  for (const auto& diagnostic : result.diagnostics) std::cerr << diagnostic << '\n';
  const auto* eew = result.telegram ? result.telegram->as<denbun::Eew>() : nullptr;
  if (eew == nullptr) return 1;
  if (!result.telegram->header.is_real()) std::cout << "DRILL OR TEST\n";
  for (const auto& region : eew->warned())
    std::cout << region.name << (region.is_plum() ? " (PLUM)\n" : "\n");
}
