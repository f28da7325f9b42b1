// Says, for each topic, which fact is the gravest and what the others add.

#include "tracker/merge.hpp"

#include <algorithm>
#include <cassert>
#include <functional>

#include "model/severity.hpp"
#include "tracker/ash.hpp"
#include "tracker/early_warnings.hpp"

namespace denbun::tracker {
namespace {

Weight weight_of_shaking(const Fact& fact) {
  const EewRegion& region = *fact.entry.shaking;
  const int level = fact.is_dropped ? 0 : level_rank(fact);
  const double openness = region.intensity.is_open() ? 0.5 : 0;  // "4 or more" is above "4".
  return {level, rank_of(region.intensity.highest_stated()).value_or(-1) + openness,
          fact.entry.until.value()};
}

void add_event_ids(InForce& entry, const InForce& other) {
  for (const std::string& id : other.event_ids) {
    const auto place = std::ranges::lower_bound(entry.event_ids, id);
    if (place == entry.event_ids.end() || *place != id) entry.event_ids.insert(place, id);
  }
}

/// The first S wave that is still to come, of whichever earthquake. "Arrived" must not hide it.
void take_next_arrival(EewRegion& region, const std::vector<SharedFact>& parts) {
  Time newest_report = Time::min();
  for (const SharedFact& part : parts)
    newest_report = std::max(newest_report, *part->entry.until - shaking_lasts);
  std::optional<Time> next;
  for (const SharedFact& part : parts) {
    const std::optional<Time> arrival = part->entry.shaking->arrival_time;
    const bool is_to_come = !part->is_dropped && arrival >= newest_report;
    if (is_to_come && (!next || arrival < next)) next = arrival;
  }
  if (!next) return;
  region.arrival = Arrival::not_arrived;
  region.arrival_time = next;
  region.plum_prediction_time.reset();
}

/// Older facts have left the processor's cache. Asking for all that is needed at once lets the
/// waits for memory overlap.
void prefetch_shaking(const std::vector<SharedFact>& parts) {
  for (const SharedFact& part : parts) {
    const EewRegion& region = *part->entry.shaking;
    const std::initializer_list<const void*> needed = {
        &part->told_intensity.from, &part->told_intensity.to, &part->told_long_period.from,
        &part->told_long_period.to, &part->is_dropped,        &part->entry.event_ids,
        &part->entry.until,         &region.intensity.from,   &region.intensity.to,
        &region.long_period,        &region.arrival_time};
    for (const void* address : needed) __builtin_prefetch(address);
  }
  for (const SharedFact& part : parts) __builtin_prefetch(part->entry.event_ids.data());
}

void merge_shaking(Fact& merged, const std::vector<SharedFact>& parts) {
  prefetch_shaking(parts);
  EewRegion& region = *merged.entry.shaking;
  merged.entry.event_ids.reserve(parts.size());
  for (const SharedFact& part : parts) {
    merged.told_intensity = ceiling_of(merged.told_intensity, part->told_intensity);
    merged.told_long_period = ceiling_of(merged.told_long_period, part->told_long_period);
    if (part->is_dropped) continue;
    const EewRegion& other = *part->entry.shaking;
    if (other.intensity.highest_stated() > region.intensity.highest_stated())
      region.intensity = other.intensity;
    const std::optional<LongPeriodClass> held =
        region.long_period ? region.long_period->highest_stated() : std::nullopt;
    if (other.long_period && other.long_period->highest_stated() > held)
      region.long_period = other.long_period;
    add_event_ids(merged.entry, part->entry);
  }
  take_next_arrival(region, parts);
}

void merge_waves(Fact& merged, const Fact& part) {
  const auto replaces = [](const auto& wave, const auto& kept) {
    return !kept || size_of(wave) > size_of(kept);
  };
  if (replaces(part.entry.observed_wave, merged.entry.observed_wave))
    merged.observed_gauge = part.observed_gauge;
  if (replaces(part.notable_wave, merged.notable_wave)) merged.notable_gauge = part.notable_gauge;
  keep_higher_wave(merged.entry.observed_wave, part.entry.observed_wave);
  keep_higher_wave(merged.entry.estimated_wave, part.entry.estimated_wave);
  keep_higher_wave(merged.notable_wave, part.notable_wave);
}

void merge_periods(InForce& entry, const InForce& other) {
  entry.since = std::min(entry.since, other.since);
  entry.until = std::max(entry.until, other.until);
  add_event_ids(entry, other);
}

}  // namespace

int level_rank(const Fact& fact) {
  const InForce& entry = fact.entry;
  if (entry.shaking) return entry.shaking->is_warning() ? 2 : 1;
  if (entry.tsunami) return rank_of_coast(entry.tsunami->level);
  if (fact.topic == Topic::ash_warning) return entry.ash ? 1 + static_cast<int>(*entry.ash) : 1;
  return rank_of_advisory(entry.keyword);
}

Weight weight_of(const Fact& fact) {
  if (fact.entry.shaking) return weight_of_shaking(fact);
  const double height = fact.entry.tsunami ? size_of(fact.entry.tsunami->highest_wave) : 0;
  return {level_rank(fact), height, fact.entry.since};
}

SharedFact merge(const std::vector<SharedFact>& parts) {
  assert(!parts.empty());
  if (parts.size() == 1) return parts[0];
  const auto merged = std::make_shared<Fact>(*parts[0]);
  if (merged->topic == Topic::early_warning) {
    merge_shaking(*merged, parts);
    return merged;
  }
  for (const SharedFact& part : parts) {
    merged->occasion = std::max(merged->occasion, part->occasion);
    if (merged->topic == Topic::tsunami) merge_waves(*merged, *part);
    if (merged->topic == Topic::ash_forecast)
      merged->entry.falls = gravest_falls(merged->entry.falls, part->entry.falls);
    if (millimetres_in(part->ash_depth) > millimetres_in(merged->ash_depth))
      merged->ash_depth = part->ash_depth;
    const bool is_same_advisory =
        merged->topic == Topic::megaquake && part->entry.keyword == merged->entry.keyword;
    if (merged->topic == Topic::ash_forecast || is_same_advisory)
      merge_periods(merged->entry, part->entry);
  }
  return merged;
}

}  // namespace denbun::tracker
