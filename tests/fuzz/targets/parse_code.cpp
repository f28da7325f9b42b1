// Any bytes but XML as a telegram.

#include "fuzz/fuzz.hpp"

const fuzz::Registration parse_code_target("parse_code", [](std::string_view input) {
  if (!denbun::text::contains(input, "<Report")) fuzz::read_every_way(input);
});
