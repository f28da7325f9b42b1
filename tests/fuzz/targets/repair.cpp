// Well-formed telegrams whose elements are out of place.

#include "fuzz/rearrange.hpp"

const fuzz::Registration repair_target("repair", [](std::string_view input) {
  fuzz::read_every_way(fuzz::rearranged(input));
});
