// Takes from a tracker's state what there is to put on a map.
#include <algorithm>
#include <functional>
#include <map>
#include <set>

#include "map/scene.hpp"
#include "model/types.hpp"

namespace denbun::map {
namespace {

constexpr std::chrono::hours recent_span{1};

void add_in_force(Scene& scene, const InForce& entry) {
  if (entry.shaking)
    scene.regions.push_back({entry.area, entry.shaking->intensity, entry.shaking->long_period,
                             false, entry.shaking->is_warning()});
  if (entry.tsunami)
    scene.coasts.push_back({entry.area, entry.tsunami, entry.observed_wave, entry.estimated_wave});
  if (entry.volcano) {
    const CodeName volcano = entry.source.value_or(entry.area);
    scene.volcanoes.push_back(
        {volcano, known_spot_of(volcano), entry.volcano, entry.municipalities, entry.responses});
  }
  // A forecast is drawn from its telegram, which has its outline.
  if (entry.hazard == Hazard::ash && entry.falls.empty())
    scene.ash_areas.push_back({entry.area, entry.ash});
  if (entry.hazard == Hazard::megaquake) scene.megaquakes.push_back(entry);
}

/// Gathers from units, the newest first.
class Background {
 public:
  Background(Scene& scene, const Situation& situation, Time now) : scene_(scene), now_(now) {
    for (const InForce& entry : situation.in_force) {
      if (entry.shaking) shaking_.insert(entry.event_ids.begin(), entry.event_ids.end());
      if (entry.shaking || entry.tsunami)
        causes_.insert(entry.event_ids.begin(), entry.event_ids.end());
    }
  }

  void add(const Unit& unit, const std::vector<Place>& places) {
    Telegram telegram = *unit.newest;
    if (!keep_places(telegram, places)) return;
    Scene part = scene_of(telegram);
    const bool is_recent = telegram.header.sent_time > now_ - recent_span;
    if (!part.volcanoes.empty())
      return add_volcanic(std::move(part), telegram.header.type, is_recent);
    const auto is_among = [&](const std::set<std::string>& events) {
      return std::ranges::any_of(unit.event_ids,
                                 [&](const std::string& id) { return events.contains(id); });
    };
    // An early warning's source counts only while its shaking does: another of its titles may have
    // been cancelled.
    const bool is_early_warning = telegram.as<Eew>() != nullptr;
    if (is_early_warning && !is_among(shaking_)) return;
    const bool explains_something = is_recent || is_among(causes_);
    if (!is_early_warning && !explains_something) return;

    std::ranges::copy_if(part.regions, std::back_inserter(scene_.regions),
                         &ShakenRegion::is_observed);
    const bool is_located = is_among(located_);
    if (!is_located) scene_.has_unlocated_source |= part.has_unlocated_source;
    if (is_located || (part.epicentres.empty() && !part.has_unlocated_source)) return;
    scene_.epicentres.insert(scene_.epicentres.end(), part.epicentres.begin(),
                             part.epicentres.end());
    located_.insert(unit.event_ids.begin(), unit.event_ids.end());
  }

  /// A telegram's position is better than the built-in one.
  void place_volcanoes() {
    for (VolcanoMark& volcano : scene_.volcanoes) {
      if (spots_.contains(volcano.area.code)) volcano.spot = spots_[volcano.area.code];
    }
  }

 private:
  void add_volcanic(Scene part, TelegramType type, bool is_recent) {
    for (const VolcanoMark& volcano : part.volcanoes) {
      if (volcano.spot) spots_.emplace(volcano.area.code, *volcano.spot);
    }
    VolcanoMark& volcano = part.volcanoes.front();
    std::erase_if(part.ash_falls, [&](const AshFall& fall) { return fall.end <= now_; });
    // A scheduled forecast only supposes an eruption.
    const bool has_ash = type != TelegramType::ash_forecast_scheduled && !part.ash_falls.empty();
    const bool is_erupting = is_recent && (type == TelegramType::eruption_bulletin ||
                                           type == TelegramType::eruption_observation);
    if (has_ash)
      scene_.ash_falls.insert(scene_.ash_falls.end(), part.ash_falls.begin(), part.ash_falls.end());
    if (!has_ash && !is_erupting) return;
    const bool is_new = erupted_.insert(volcano.area.code).second;
    if (is_new) scene_.volcanoes.push_back(std::move(volcano));
  }

  Scene& scene_;
  Time now_;
  std::set<std::string> shaking_;  // Event ids.
  std::set<std::string> causes_;
  std::set<std::string> located_;
  std::set<std::string> erupted_;  // Volcanoes.
  std::map<std::string, Spot> spots_;
};

}  // namespace

Moment moment_of(const Tracker& tracker, Time now, Status status,
                 const std::vector<Place>& places) {
  Moment moment{tracker.situation(now, status), tracker.units(now), now, status};
  moment.nationwide = moment.situation;
  keep_places(moment.situation, places);
  std::erase_if(moment.units,
                [&](const Unit& unit) { return status_of(unit.newest->header) != status; });
  return moment;
}

Scene scene_of(const Moment& moment, const std::vector<Place>& places) {
  const Situation& situation = places.empty() ? moment.nationwide : moment.situation;
  Scene scene;
  for (const InForce& entry : situation.in_force) add_in_force(scene, entry);

  std::vector<Unit> newest_first = moment.units;
  std::erase_if(newest_first, [](const Unit& unit) { return unit.state == UnitState::cancelled; });
  std::ranges::stable_sort(newest_first, std::greater{}, [](const Unit& unit) {
    // Early estimates come last.
    return std::pair(unit.newest->as<Eew>() == nullptr, unit.newest->header.sent_time);
  });
  Background background(scene, situation, moment.now);
  for (const Unit& unit : newest_first) background.add(unit, places);
  background.place_volcanoes();
  return scene;
}

}  // namespace denbun::map
