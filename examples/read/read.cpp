#include <denbun/denbun.hpp>
#include <iostream>
#include <iterator>

int main() {
  const std::string bytes(std::istreambuf_iterator<char>(std::cin), {});
  const denbun::Result result = denbun::parse(bytes);
  for (const auto& diagnostic : result.diagnostics) std::cerr << diagnostic << '\n';
  if (!result.telegram) return 1;
  const auto* early_warning = result.telegram->as<denbun::Eew>();
  if (early_warning == nullptr) return 1;

  if (!result.telegram->header.is_real()) std::cout << "DRILL OR TEST\n";
  for (const auto& region : early_warning->warned())
    std::cout << region.name << (region.is_plum() ? " (PLUM)\n" : "\n");
}
