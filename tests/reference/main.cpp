#include <iostream>

#include "support/support.hpp"

int main(int argc, char** argv) {
  constexpr int skipped = 77;
  if (!std::filesystem::is_directory(testing::reference("jma/samples"))) {
    std::cout << "skipped: there is no reference material; set DENBUN_REFERENCE_DIR\n";
    return skipped;
  }
  return boost::unit_test::unit_test_main([] { return true; }, argc, argv);
}
