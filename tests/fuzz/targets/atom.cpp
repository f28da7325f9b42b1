// Any bytes as JMA's feed give a listing or an outage.

#include "follow/sources/atom.hpp"

#include "follow/net/exchange.hpp"
#include "fuzz/fuzz.hpp"

const fuzz::Registration atom_target("atom", [](std::string_view input) {
  try {
    const denbun::follow::Listing listing = denbun::follow::read_atom(input, {});
    fuzz::require(!listing.oldest || listing.oldest <= listing.newest);
  } catch (const denbun::follow::Outage& outage) {
    fuzz::require(*outage.what() != '\0');
  }
});
