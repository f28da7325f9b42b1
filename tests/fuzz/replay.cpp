// denbun-fuzz TARGET FILE...: gives each file to the target once.

#include <fstream>
#include <iostream>
#include <iterator>
#include <span>

#include "fuzz/fuzz.hpp"

int main(int argc, char** argv) {
  const std::span arguments(argv, static_cast<std::size_t>(argc));
  if (arguments.size() < 3 || !fuzz::targets().contains(arguments[1])) {
    std::cerr << "usage: denbun-fuzz TARGET FILE...\n";
    return 2;
  }
  for (const char* path : arguments.subspan(2)) {
    std::cerr << path << '\n';
    std::ifstream file(path, std::ios::binary);
    fuzz::require(file.is_open());
    fuzz::targets()
        .find(arguments[1])
        ->second(std::string(std::istreambuf_iterator<char>(file), {}));
  }
}
