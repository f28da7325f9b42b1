#include "fuzz.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  denbun::CodeTables codes;
  const bool has_failed = has_error(codes.load("loaded", fuzz::as_text(data, size)));
  fuzz::require(codes.has_table("loaded") != has_failed);
  for (const denbun::CodeEntry& entry : codes.entries("loaded")) {
    fuzz::require(codes.find("loaded", entry.code).value_or(denbun::CodeEntry{}).code == entry.code &&
                  !entry.code.empty());
  }
  return 0;
}
