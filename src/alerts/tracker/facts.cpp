// Makes and finds facts.

#include "tracker/facts.hpp"

#include <algorithm>

#include "tracker/log.hpp"

namespace denbun::tracker {

std::shared_ptr<Fact> make_fact(Topic topic, InForce entry) {
  auto fact = std::make_shared<Fact>();
  fact->topic = topic;
  fact->slot = key_of(entry.area);
  fact->towns = geography::towns_under(entry);
  fact->entry = std::move(entry);
  return fact;
}

InForce make_entry(Hazard hazard, CodeName area, Time since, std::optional<Time> until,
                   std::vector<std::string> event_ids) {
  InForce entry;
  entry.hazard = hazard;
  entry.area = std::move(area);
  entry.since = since;
  entry.until = until;
  entry.event_ids = std::move(event_ids);
  std::erase(entry.event_ids, "");
  return entry;
}

const Fact* find_fact(const Snapshot& snapshot, Topic topic, const std::string& slot) {
  if (!snapshot) return nullptr;
  const auto key = std::tie(topic, slot);
  const auto found = std::lower_bound(
      snapshot->begin(), snapshot->end(), key,
      [](const SharedFact& fact, const auto& wanted) { return fact->key() < wanted; });
  return found != snapshot->end() && (*found)->key() == key ? found->get() : nullptr;
}

}  // namespace denbun::tracker
