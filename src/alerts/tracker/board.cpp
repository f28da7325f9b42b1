// Indexes facts by area, so that a telegram takes the same time however many other events stand.

#include "tracker/board.hpp"

#include <cassert>

namespace denbun::tracker {

void Board::post(const Story& story) {
  remove(story.key);
  if (story.key.empty() || story.facts.empty()) return;
  for (const SharedFact& fact : story.facts) {
    if (!can_be_in_force(fact->topic)) continue;
    Slot& slot = slots_[{fact->topic, fact->slot}];
    // Among equals, the newest comes first.
    slot.parts.emplace_hint(slot.parts.begin(), std::pair(weight_of(*fact), story.key),
                            Part{fact, story.until});
    slot.merged = nullptr;
  }
  stories_.emplace(story.key, story);
  if (story.until) endings_.emplace(*story.until, story.key);
  has_changed_ = true;
}

void Board::remove(const std::string& key) {
  const auto held = stories_.extract(key);
  if (!held) return;
  const Story& story = held.mapped();
  for (const SharedFact& fact : story.facts) {
    const auto slot = slots_.find({fact->topic, fact->slot});
    if (slot == slots_.end()) continue;
    slot->second.parts.erase({weight_of(*fact), story.key});
    slot->second.merged = nullptr;
    if (slot->second.parts.empty()) slots_.erase(slot);
  }
  if (story.until) endings_.erase({*story.until, story.key});
  has_changed_ = true;
}

void Board::expire(Time now) {
  now_ = now;
  while (!endings_.empty() && endings_.begin()->first <= now) {
    const std::string key = endings_.begin()->second;
    remove(key);
  }
}

/// A story that has run out is posted for a moment, so that it can be told as late. It must hide
/// nothing that stands.
SharedFact Board::merge_parts(const Slot& slot) const {
  assert(!slot.parts.empty());
  const SharedFact& gravest = slot.parts.begin()->second.fact;
  if (slot.parts.size() == 1) return gravest;
  std::vector<SharedFact> standing;
  standing.reserve(most_merged_);
  for (const auto& [order, part] : slot.parts) {
    if (!part.until || *part.until > now_) standing.push_back(part.fact);
    if (standing.size() == most_merged_) break;
  }
  return standing.empty() ? gravest : merge(standing);
}

Snapshot Board::snapshot() {
  if (!has_changed_) return snapshot_;
  std::vector<SharedFact> facts;
  facts.reserve(slots_.size());
  for (auto& [key, slot] : slots_) {
    if (!slot.merged) slot.merged = merge_parts(slot);
    facts.push_back(slot.merged);
  }
  snapshot_ = std::make_shared<const std::vector<SharedFact>>(std::move(facts));
  has_changed_ = false;
  return snapshot_;
}

}  // namespace denbun::tracker
