// Whatever the accept path takes, Xerces must read in the very same way.

#include "../support/both_paths.hpp"
#include "fuzz.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view bytes = fuzz::as_text(data, size);
  if (!testing::is_accepted(bytes)) return 0;
  const std::string difference = testing::disagreement(bytes);
  std::cerr << difference;
  fuzz::require(difference.empty());
  return 0;
}
