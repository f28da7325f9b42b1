// Follows megaquake advisories. Each has an event id of its own, so the telegram that ends one
// names another.

#pragma once

#include "tracker/facts.hpp"
#include "tracker/filing.hpp"

namespace denbun::tracker {

class Megaquakes {
 public:
  Rewrite add(const Filed& filed, const Advisory& advisory);
  void gather(Stories& out) const;

 private:
  using Key = std::pair<AdvisoryZone, std::string>;  // With the event id.

  struct Notice {
    Stamp stamp;
    Time time;
    std::optional<AdvisoryKeyword> keyword;  // Empty for a cancellation.
  };

  /// The notices that no telegram has ended, whether or not they have run out.
  [[nodiscard]] std::map<Key, Notice> unended() const;
  [[nodiscard]] static Story story_of(const Key& key, const Notice& notice);

  std::map<Key, Notice> notices_;  // The newest of each event id.
};

}  // namespace denbun::tracker
