#include "fuzz.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view bytes = fuzz::as_text(data, size);
  if (denbun::text::contains(bytes, "<Report")) return -1;  // parse_xml's ground.
  fuzz::read_every_way(bytes);
  return 0;
}
