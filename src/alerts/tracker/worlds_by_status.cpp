// Sends each telegram to the world of its status.

#include "tracker/worlds_by_status.hpp"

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

WorldsByStatus::WorldsByStatus(std::chrono::hours retention)
    : retention_(std::clamp(retention, std::chrono::hours{0}, longest_retention)) {}

Update WorldsByStatus::add(Telegram telegram, Time now) {
  const bool is_real = telegram.header.is_real();
  World& own = worlds_.at(static_cast<std::size_t>(status_of(telegram.header)));
  // A replay takes `now` from the telegram, and a drill's date must not age the real world.
  for (World& world : worlds_) {
    if (is_real || &world == &own) world.forget(now, retention_);
  }
  if (!is_trackable(telegram)) return {};
  return own.add(std::move(telegram), now);
}

Update WorldsByStatus::tick(Time now) {
  Update update;
  update.outcome = Outcome::updated;
  update.change = worlds_.at(static_cast<std::size_t>(Status::normal)).tick(now, true);
  return update;
}

}  // namespace denbun::tracker
