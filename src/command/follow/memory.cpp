// Adds telegrams to the tracker, and marks those that come too late.

#include "follow/memory.hpp"

#include "model/severity.hpp"
#include "model/types.hpp"
#include "tracker/facts.hpp"

namespace denbun::follow {
namespace {

/// Whether it tells of something that has happened, rather than of something that is in force.
bool is_observation(TelegramType type) {
  const Family family = type_info(type).family;
  return family == Family::earthquake || family == Family::long_period ||
         type == TelegramType::eruption_bulletin || type == TelegramType::eruption_observation;
}

Update as_late(Update update) {
  if (!update.change) return update;
  const auto late = std::make_shared<tracker::Change>(*update.change);
  late->telegram.is_late = true;
  update.change = late;
  return update;
}

}  // namespace

Update as_new_tsunami(Update update) {
  const bool is_repeat = update.outcome == Outcome::duplicate || update.outcome == Outcome::stale;
  if (!update.change || !update.unit || is_repeat) return update;
  const tracker::Step& step = update.change->telegram;
  if (!step.before || !step.own_after || step.is_late) return update;
  const auto is_warned_anew = [&](const tracker::SharedFact& earlier) {
    const tracker::Fact* own = find_fact(step.own_after, earlier->topic, earlier->slot);
    if (own == nullptr || earlier->topic != tracker::Topic::tsunami) return false;
    const std::optional<TsunamiLevel> level = own->entry.tsunami->level;
    const tracker::Fact* own_earlier = find_fact(step.own_before, earlier->topic, earlier->slot);
    const bool was_told = own_earlier != nullptr &&
                          rank_of_coast(own_earlier->entry.tsunami->level) >= rank_of_coast(level);
    if (was_told) return false;
    const std::vector<std::string>& events = earlier->entry.event_ids;
    const bool is_another =
        std::ranges::find_first_of(events, update.unit->event_ids) == events.end();
    return is_another && is_warned(level) &&
           rank_of_coast(level) >= rank_of_coast(earlier->entry.tsunami->level);
  };
  std::vector<tracker::SharedFact> before = *step.before;
  if (std::erase_if(before, is_warned_anew) == 0) return update;
  const auto change = std::make_shared<tracker::Change>(*update.change);
  change->telegram.before =
      std::make_shared<const std::vector<tracker::SharedFact>>(std::move(before));
  update.change = change;
  return update;
}

Update Memory::add(Telegram telegram, Time received, bool was_missed) {
  constexpr std::size_t most_ancient = 100'000;
  const Time sent = telegram.header.sent_time;
  if (sent > received - retention) {
    const bool is_over =
        was_missed && is_observation(telegram.header.type) && tracker::is_old_news(sent, received);
    Update update = worlds.add(std::move(telegram), received);
    return is_over ? as_late(std::move(update)) : update;
  }
  // The tracker would drop it. But the clock may be wrong, so it alerts, as late, and once.
  if (ancient_.size() == most_ancient) ancient_.clear();
  const bool is_new = ancient_.insert(telegram.header.digest).second;
  if (is_new || !telegram.is_whole()) return as_late(worlds.add(std::move(telegram), sent));
  Update repeat;
  repeat.outcome = Outcome::duplicate;
  return repeat;
}

}  // namespace denbun::follow
