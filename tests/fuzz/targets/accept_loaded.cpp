// With loaded schemas too, Xerces must read whatever the fast validator takes in the very same way.

#include <cstdlib>
#include <iostream>

#include "fuzz/fuzz.hpp"
#include "support/both_paths.hpp"

const fuzz::Registration accept_loaded_target("accept_loaded", [](std::string_view input) {
  // scripts/fuzz names JMA's schemas if they are at hand.
  static const char* const folder = std::getenv("DENBUN_REFERENCE_XSD_DIR");
  static const denbun::Schemas schemas(folder != nullptr ? folder : SOURCE_DIR "/xsd");
  if (!testing::is_accepted(input, {}, schemas)) return;
  const std::string difference = testing::disagreement_under(schemas, input);
  std::cerr << difference;
  fuzz::require(difference.empty());
});
