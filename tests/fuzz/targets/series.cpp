// The tracker on any series of telegrams. A drill raises no real alert, a repeat raises none at
// all, and no tsunami is cleared while an advisory stands.

#include <algorithm>

#include "fuzz/fuzz.hpp"

namespace {

bool has_tsunami_advisory(const denbun::Situation& situation) {
  return std::ranges::any_of(situation.in_force, [](const denbun::InForce& entry) {
    return entry.tsunami && entry.tsunami->level >= denbun::TsunamiLevel::advisory;
  });
}

void check_alerts(const denbun::Update& update, const denbun::Tracker& tracker, denbun::Time now) {
  static const denbun::Place town = denbun::find_place("焼津市").place.value();
  for (const std::vector<denbun::Place>& places : {std::vector<denbun::Place>{}, {town}}) {
    denbun::Situation situation = tracker.situation(now);
    keep_places(situation, places);
    const denbun::Update told = update.for_places(places, denbun::Language::english);
    fuzz::require(fuzz::is_json(to_json_line(told)));
    for (const denbun::Alert& alert : told.alerts) {
      fuzz::require(!alert.text.empty());
      const bool clears_tsunami =
          alert.hazard == denbun::Hazard::tsunami && alert.trend == denbun::AlertTrend::cleared;
      if (clears_tsunami) fuzz::require(!has_tsunami_advisory(situation));
    }
  }
}

}  // namespace

const fuzz::Registration series_target("series", [](std::string_view input) {
  denbun::Tracker tracker;
  denbun::Time now = denbun::Time::min();
  for (const denbun::Piece& piece : fuzz::split(input, input.size(), denbun::Splitter())) {
    const std::optional<denbun::Telegram> telegram = denbun::parse(piece.bytes).telegram;
    if (!telegram) continue;
    now = std::max(now, telegram->header.sent_time);
    check_alerts(tracker.tick(now), tracker, now);
    const denbun::Update update = tracker.add(*telegram, now);
    fuzz::require(telegram->header.is_real() || update.alerts.empty());
    check_alerts(update, tracker, now);
    fuzz::require(tracker.add(*telegram, now).alerts.empty());
  }
});
