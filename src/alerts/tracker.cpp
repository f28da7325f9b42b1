// The entry points of the tracker: a telegram goes into its world, and the change comes out as
// worded alerts.

#include <denbun/place.hpp>
#include <denbun/tracker.hpp>

#include <algorithm>
#include <functional>

#include "tracker/worlds_by_status.hpp"
#include "wording/message.hpp"

namespace denbun {
namespace {

void tell_whole_country(Update& update) {
  wording::retell(update, places::audiences_of({}), wording::Speaker(Language::japanese));
}

/// An alert that a program made itself has no change behind it, and can only be filtered by its
/// areas.
void add_if_heard(std::vector<Alert>& out, Alert alert, const std::vector<Place>& places) {
  std::erase_if(alert.areas, [&](const CodeName& area) {
    Situation situation{{tracker::make_entry(alert.hazard, area, {}, {}, {})}, {}};
    InForce& entry = situation.in_force[0];
    // A code of seven digits is a municipality's, and the areas of ash are matched as those.
    if (area.code.size() == 7) entry.hazard = Hazard::ash;
    if (entry.hazard == Hazard::volcano) entry.municipalities = alert.municipalities;
    keep_places(situation, places);
    return situation.in_force.empty();
  });
  if (!alert.areas.empty()) out.push_back(std::move(alert));
}

}  // namespace

struct Tracker::State {
  tracker::WorldsByStatus worlds;
};

Tracker::Tracker(std::chrono::hours retention)
    : state_(std::make_unique<State>(State{tracker::WorldsByStatus(retention)})) {}

Tracker::Tracker(Tracker&& other) noexcept = default;
Tracker& Tracker::operator=(Tracker&& other) noexcept = default;
Tracker::~Tracker() = default;

Update Tracker::add(Telegram telegram, Time now) {
  const bool is_real = telegram.header.is_real();
  Update update = state_->worlds.add(std::move(telegram), now);
  tell_whole_country(update);
  const bool is_too_old =
      std::ranges::count(update.diagnostics, "tracker.too-old", &Diagnostic::id) > 0;
  const bool has_alerts = !update.alerts.empty() || !update.drill_alerts.empty();
  if (is_too_old && !has_alerts) update.unit.reset();
  if (!is_real) update.diagnostics.clear();
  return update;
}

Update Tracker::tick(Time now) {
  Update update = state_->worlds.tick(now);
  tell_whole_country(update);
  return update;
}

std::vector<Alert> Tracker::advance(Time now) { return tick(now).alerts; }

Situation Tracker::situation(Time now, Status status) const {
  Situation situation = state_->worlds.of(status).situation(now);
  for (InForce& entry : situation.in_force) entry.status = status;
  return situation;
}

void Tracker::visit_recent(Time since, const std::vector<Place>& places, Status status,
                           const std::function<void(InForce)>& visit) const {
  const std::vector<places::Audience> audiences = places::audiences_of(places);
  const auto identity = [](const InForce& entry) {
    const std::string town =
        entry.shaking && !entry.municipalities.empty() ? entry.municipalities[0].code : "";
    return std::pair(entry.area.code + entry.area.name, town);
  };
  state_->worlds.of(status).hazards().visit_recent(since, [&](const tracker::Snapshot& event) {
    std::set<std::pair<std::string, std::string>> listed;
    for (const places::Audience& audience : audiences) {
      for (InForce& entry : places::observed_in(event, audience)) {
        entry.status = status;
        const bool is_new = listed.insert(identity(entry)).second;
        if (is_new) visit(std::move(entry));
      }
    }
  });
}

std::vector<InForce> Tracker::recent(Time since, const std::vector<Place>& places,
                                     Status status) const {
  std::vector<InForce> all;
  visit_recent(since, places, status, [&](InForce entry) { all.push_back(std::move(entry)); });
  std::ranges::stable_sort(all, std::greater{}, [](const InForce& entry) {
    return std::tuple(entry.since, entry.event_ids,
                      entry.shaking ? entry.shaking->intensity.highest_stated() : std::nullopt);
  });
  return all;
}

std::vector<Unit> Tracker::units(Time now) const {
  std::map<std::string_view, Unit> by_key;
  for (const tracker::World& world : state_->worlds.all()) {
    for (const auto& [key, entry] : world.units().entries())
      by_key.emplace(key, world.to_unit(entry.value, now));
  }
  std::vector<Unit> all;
  all.reserve(by_key.size());
  for (auto& [key, unit] : by_key) all.push_back(std::move(unit));
  std::ranges::stable_sort(all, {}, &Unit::event_ids);
  return all;
}

std::vector<Unit> Tracker::earthquake(std::string_view event_id, Time now, Status status) const {
  std::vector<Unit> found;
  const tracker::World& world = state_->worlds.of(status);
  for (const auto& [key, entry] : world.units().entries()) {
    const Family family = type_info(entry.value.newest->header.type).family;
    // Advisories and notices have ids of the same form that name no earthquake.
    const bool names_earthquake =
        family != Family::advisory && family != Family::notice && family != Family::none;
    if (names_earthquake && entry.value.event_ids.contains(std::string(event_id)))
      found.push_back(world.to_unit(entry.value, now));
  }
  return found;
}

std::size_t Tracker::size() const {
  std::size_t size = 0;
  for (const tracker::World& world : state_->worlds.all()) size += world.units().entries().size();
  return size;
}

Update Update::for_places(const std::vector<Place>& places, Language language) const {
  if (!change) return *this;
  Update told{outcome, unit, {}, {}, diagnostics, change};
  wording::retell(told, places::audiences_of(places), wording::Speaker(language));
  return told;
}

void keep_places(std::vector<Alert>& alerts, const std::vector<Place>& places) {
  if (places.empty()) return;
  const std::vector<places::Audience> audiences = places::audiences_of(places);
  std::vector<Alert> kept;
  std::set<std::pair<const tracker::Change*, Hazard>> retold;
  for (Alert& alert : alerts) {
    if (!alert.change) {
      add_if_heard(kept, std::move(alert), places);
      continue;
    }
    // Several alerts may come from one change, which is told again only once for each hazard.
    const bool is_new = retold.emplace(alert.change.get(), alert.hazard).second;
    if (!is_new) continue;
    const wording::Speaker speaker(Language::japanese);
    for (Alert& own : wording::alerts_of(alert.change, audiences, speaker)) {
      if (own.hazard == alert.hazard) kept.push_back(std::move(own));
    }
  }
  alerts = std::move(kept);
}

}  // namespace denbun
