// Filters facts for an audience, and pairs those of two snapshots.

#include "places/view.hpp"

#include <algorithm>

#include "model/severity.hpp"

namespace denbun::places {
namespace {

using tracker::SharedFact;
using tracker::TownShaking;

std::span<const SharedFact> facts_about(const Snapshot& snapshot, Topic topic) {
  if (!snapshot) return {};
  const auto found = std::ranges::equal_range(*snapshot, topic, {},
                                              [](const SharedFact& fact) { return fact->topic; });
  return {found.begin(), found.end()};
}

View heard_among(std::span<const SharedFact> facts, const Audience& audience) {
  View view;
  for (const SharedFact& fact : facts) {
    if (audience.hears(fact->entry, fact->towns)) view.push_back(fact.get());
  }
  return view;
}

const TownShaking* strongest_town(const tracker::Quake& quake, const Audience& audience) {
  const TownShaking* strongest = nullptr;
  for (const geography::Town* town : audience.towns()) {
    const auto found = std::ranges::lower_bound(quake.towns, town, {}, &TownShaking::town);
    if (found == quake.towns.end() || found->town != town) continue;
    if (strongest == nullptr ||
        found->intensity.highest_stated() > strongest->intensity.highest_stated())
      strongest = &*found;
  }
  return strongest;
}

/// Sets the fact of a region, and the town's own figure if there is one.
void find_own_intensity(const Snapshot& event, const Audience& audience, const Fact*& region,
                        const TownShaking*& town) {
  const std::span<const SharedFact> regions = facts_about(event, Topic::intensity);
  if (regions.empty() || audience.place()->is_narrowed) return;
  town = strongest_town(*regions[0]->quake, audience);
  if (town != nullptr) {
    region = tracker::find_fact(event, Topic::intensity, std::string(town->town->region));
    // An old telegram may have the town in a region that has since been redrawn.
    if (region == nullptr) region = tracker::find_fact(event, Topic::strongest_intensity, "");
    return;
  }
  for (const Fact* fact : heard_among(regions, audience)) {
    if (intensity_of(fact).highest_stated() > intensity_of(region).highest_stated()) region = fact;
  }
}

}  // namespace

View view_of(const Snapshot& snapshot, const Audience& audience) {
  return snapshot ? heard_among(*snapshot, audience) : View{};
}

View view_of(const Snapshot& snapshot, Topic topic, const Audience& audience) {
  return heard_among(facts_about(snapshot, topic), audience);
}

std::vector<Turn> turns_between(const Snapshot& before, const Snapshot& after, Topic topic,
                                const Audience& audience) {
  if (before == after) return {};
  const View old_view = view_of(before, topic, audience);
  const View new_view = view_of(after, topic, audience);
  std::vector<Turn> turns;
  auto old_fact = old_view.begin();
  for (const Fact* fact : new_view) {
    for (; old_fact != old_view.end() && (*old_fact)->slot < fact->slot; ++old_fact)
      turns.push_back({*old_fact, nullptr});
    Turn turn{nullptr, fact};
    if (old_fact != old_view.end() && (*old_fact)->slot == fact->slot) {
      turn.before = *old_fact;
      ++old_fact;
    }
    if (turn.before != turn.after) turns.push_back(turn);
  }
  for (; old_fact != old_view.end(); ++old_fact) turns.push_back({*old_fact, nullptr});
  return turns;
}

std::vector<Turn> intensity_turns(const Snapshot& before, const Snapshot& after,
                                  const Audience& audience) {
  if (audience.is_wide()) return turns_between(before, after, Topic::intensity, audience);
  Turn turn;
  find_own_intensity(before, audience, turn.before, turn.town_before);
  find_own_intensity(after, audience, turn.after, turn.town_after);
  if (turn.before == nullptr && turn.after == nullptr) return {};
  return {turn};
}

IntensityRange intensity_of(const Fact* fact, const TownShaking* town) {
  if (town != nullptr) return town->intensity;
  return fact == nullptr ? IntensityRange{} : fact->entry.shaking->intensity;
}

std::vector<InForce> observed_in(const Snapshot& event, const Audience& audience) {
  std::vector<InForce> entries;
  for (const Turn& turn : intensity_turns(nullptr, event, audience)) {
    InForce& entry = entries.emplace_back(turn.after->entry);
    if (turn.town_after == nullptr) continue;
    entry.shaking->intensity = turn.town_after->intensity;
    entry.municipalities = {turn.town_after->town->area()};
  }
  for (const Fact* eruption : view_of(event, Topic::eruption, audience))
    entries.push_back(eruption->entry);
  return entries;
}

}  // namespace denbun::places
