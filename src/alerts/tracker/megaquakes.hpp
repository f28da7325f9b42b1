// Follows megaquake advisories. Each has an event id of its own, so the telegram that ends one
// names another.

#pragma once

#include <set>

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

  [[nodiscard]] static Story story_of(const Key& key, const Notice& notice);
  [[nodiscard]] static bool is_conclusion(const Key& key, const Notice& notice);

  /// Whether no telegram has ended it, whether or not it has run out. Investigations up to
  /// `concluded` are over.
  [[nodiscard]] static bool is_unended(const Notice& notice, Time concluded);

  /// The time of the newest conclusion.
  [[nodiscard]] Time concluded() const;

  void insert(const Key& key, const Notice& notice);
  void erase(const Key& key);
  void forget_before(Time horizon, const Key& spared);

  std::map<Key, Notice> notices_;  // The newest of each event id.
  // Indexes of those, so that a telegram takes the same time however many are held.
  using Index = std::set<std::pair<Time, Key>>;
  Index by_time_;
  Index investigations_;  // These two are by the time of the stamp.
  Index conclusions_;
};

}  // namespace denbun::tracker
