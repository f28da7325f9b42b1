// Sends each telegram to the world of its status.

#include "tracker/worlds.hpp"

#include <algorithm>

namespace denbun::tracker {
namespace {

// All of time, without overflow.
constexpr std::chrono::hours longest_retention = std::chrono::days{10'000 * 366};

bool is_trackable(const Telegram& telegram) {
  const Header& header = telegram.header;
  if (header.format == Format::decoded_text) return false;
  return telegram.has_body() || header.is_cancellation() || header.type == TelegramType::unknown;
}

}  // namespace

Worlds::Worlds(std::chrono::hours retention)
    : retention_(std::clamp(retention, std::chrono::hours{0}, longest_retention)) {}

Update Worlds::add(Telegram telegram, Time now) {
  const bool is_real = telegram.header.is_real();
  World& own = worlds_.at(static_cast<std::size_t>(status_of(telegram.header)));
  // A replay takes `now` from the telegram, and a drill's date must not age the real world.
  for (World& world : worlds_) {
    if (is_real || &world == &own) world.forget(now, retention_);
  }
  return is_trackable(telegram) ? own.add(std::move(telegram), now) : Update{};
}

Update Worlds::tick(Time now) {
  Update update;
  update.outcome = Outcome::updated;
  update.change = worlds_.at(static_cast<std::size_t>(Status::normal)).tick(now, true);
  return update;
}

}  // namespace denbun::tracker
