// A code table either loads, and every code in it can be found, or is an error.

#include "fuzz/fuzz.hpp"

const fuzz::Registration code_table_target("code_table", [](std::string_view input) {
  denbun::CodeTables codes;
  const bool has_failed = has_error(codes.load("loaded", input));
  fuzz::require(codes.has_table("loaded") != has_failed);
  for (const denbun::CodeEntry& entry : codes.entries("loaded")) {
    fuzz::require(!entry.code.empty());
    fuzz::require(codes.find("loaded", entry.code).value_or(denbun::CodeEntry{}).code ==
                  entry.code);
  }
});
