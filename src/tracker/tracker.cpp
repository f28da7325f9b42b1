#include <denbun/tracker.hpp>

#include <algorithm>
#include <array>

#include "tracker/world.hpp"

namespace denbun {
namespace {

bool is_trackable(const Telegram& telegram) {
  const Header& header = telegram.header;
  if (header.format == Format::decoded_text) return false;
  return telegram.has_body() || header.is_cancellation() || header.type == TelegramType::unknown;
}

}  // namespace

struct Tracker::State {
  std::chrono::hours retention{};
  std::array<tracker::World, 3> worlds;

  tracker::World& world(Status status) { return worlds.at(static_cast<std::size_t>(status)); }
};

Tracker::Tracker(std::chrono::hours retention) : state_(std::make_unique<State>()) {
  constexpr std::chrono::hours longest = std::chrono::days{10'000 * 366};  // All of time, without overflow.
  state_->retention = std::clamp(retention, std::chrono::hours{0}, longest);
}

Tracker::Tracker(Tracker&& other) noexcept = default;
Tracker& Tracker::operator=(Tracker&& other) noexcept = default;
Tracker::~Tracker() = default;

Update Tracker::add(Telegram telegram, Time now) {
  const bool is_real = telegram.header.is_real();
  tracker::World& own = state_->world(is_real                                   ? Status::normal
                                      : telegram.header.status == Status::drill ? Status::drill
                                                                                : Status::test);
  // A replay takes `now` from the telegram, and a drill's date must not age the real world.
  for (tracker::World& world : state_->worlds) {
    if (is_real || &world == &own) world.forget(now, state_->retention);
  }
  if (!is_trackable(telegram)) return {};
  const std::vector<Alert> ended = own.advance(now);
  Update update = own.add(std::move(telegram), now);
  update.alerts.insert(update.alerts.begin(), ended.begin(), ended.end());
  if (!is_real) {
    update.drill_alerts.swap(update.alerts);
    update.diagnostics.clear();
  }
  return update;
}

std::vector<Alert> Tracker::advance(Time now) { return state_->world(Status::normal).advance(now); }

Situation Tracker::situation(Time now, Status status) const {
  Situation situation = state_->world(status).situation(now);
  for (InForce& entry : situation.in_force) entry.status = status;
  return situation;
}

std::vector<Unit> Tracker::units(Time now) const {
  std::map<std::string_view, Unit> by_key;
  for (const tracker::World& world : state_->worlds) {
    for (const auto& [key, entry] : world.units().entries()) by_key.emplace(key, world.to_unit(entry.value, now));
  }
  std::vector<Unit> all;
  all.reserve(by_key.size());
  for (auto& [key, unit] : by_key) all.push_back(std::move(unit));
  std::ranges::stable_sort(all, {}, &Unit::event_ids);
  return all;
}

std::vector<Unit> Tracker::earthquake(std::string_view event_id, Time now, Status status) const {
  std::vector<Unit> found;
  const tracker::World& world = state_->world(status);
  for (const auto& [key, entry] : world.units().entries()) {
    const Family family = type_info(entry.value.newest->header.type).family;
    // Advisories and notices have ids of the same form that name no earthquake.
    const bool names_earthquake = family != Family::advisory && family != Family::notice && family != Family::none;
    if (names_earthquake && entry.value.event_ids.contains(std::string(event_id)))
      found.push_back(world.to_unit(entry.value, now));
  }
  return found;
}

std::size_t Tracker::size() const {
  std::size_t size = 0;
  for (const tracker::World& world : state_->worlds) size += world.units().entries().size();
  return size;
}

}  // namespace denbun
