// Keeps the telegrams whose titles denbun does not know. JMA may have renamed a warning, so each
// counts as one.

#pragma once

#include "tracker/facts.hpp"
#include "tracker/filing.hpp"

namespace denbun::tracker {

class UnknownTitles {
 public:
  Rewrite add(const Filed& filed);
  void gather(Time now, Stories& out) const;
  void forget_before(Time horizon) { newest_.forget_before(horizon); }

 private:
  struct Newest {
    Stamp stamp;
    Story story;
  };

  Retained<Newest> newest_;  // By title and event, at the time that it runs out.
};

}  // namespace denbun::tracker
