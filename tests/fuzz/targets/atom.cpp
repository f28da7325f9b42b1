// Any bytes as JMA's feed give a listing or an outage.

#include "feed/atom.hpp"

#include "feed/http.hpp"
#include "fuzz/fuzz.hpp"

const fuzz::Registration atom_target("atom", [](std::string_view input) {
  try {
    const denbun::feed::Listing listing = denbun::feed::read_atom(input);
    fuzz::require(!listing.oldest || listing.oldest <= listing.newest);
  } catch (const denbun::feed::Outage& outage) {
    fuzz::require(*outage.what() != '\0');
  }
});
