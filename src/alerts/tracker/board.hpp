// Holds the stories that stand, and gives the gravest fact of each area across all of them.

#pragma once

#include <functional>
#include <map>
#include <set>
#include <string>
#include <utility>

#include "tracker/merge.hpp"

namespace denbun::tracker {

class Board {
 public:
  /// Of the facts for one area, only the gravest `most_merged` add to one another.
  explicit Board(std::size_t most_merged) : most_merged_(most_merged) {}

  /// Replaces the story of that key.
  void post(const Story& story);
  void remove(const std::string& key);
  [[nodiscard]] bool has(const std::string& key) const { return stories_.contains(key); }

  /// Removes the stories that have run out.
  void expire(Time now);

  /// The same pointer for as long as nothing changes.
  Snapshot snapshot();

 private:
  struct Part {
    SharedFact fact;
    std::optional<Time> until;  ///< Its story's.
  };

  struct Slot {
    /// The gravest first. The story's key settles a tie, so that the order of arrival does not.
    std::map<std::pair<Weight, std::string>, Part, std::greater<>> parts;
    SharedFact merged;  ///< Null when out of date.
  };

  [[nodiscard]] SharedFact merge_parts(const Slot& slot) const;

  std::size_t most_merged_;
  std::map<std::string, Story> stories_;
  std::set<std::pair<Time, std::string>> endings_;
  std::map<std::pair<Topic, std::string>, Slot> slots_;
  Snapshot snapshot_;
  bool has_changed_ = false;
  Time now_ = Time::min();
};

}  // namespace denbun::tracker
