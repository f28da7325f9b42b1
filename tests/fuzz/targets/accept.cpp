// Whatever the fast validator takes, Xerces must read in the very same way.

#include <iostream>

#include "fuzz/fuzz.hpp"
#include "support/both_paths.hpp"

const fuzz::Registration accept_target("accept", [](std::string_view input) {
  if (!testing::is_accepted(input)) return;
  const std::string difference = testing::disagreement(input);
  std::cerr << difference;
  fuzz::require(difference.empty());
});
