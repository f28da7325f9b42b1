// The words for what `follow` says of itself.

#include "wording/follower.hpp"

#include <algorithm>

#include "support/text.hpp"
#include "wording/message.hpp"

namespace denbun::wording {
namespace {

std::string headline_of(Health health, const Speaker& speaker) {
  switch (health) {
    case Health::source_down:
      return speaker.say("受信停止 DOWN: 通知がなくても安全とは限りません",
                         "SOURCE DOWN: silence does not mean safety");
    case Health::source_up: return speaker.say("受信再開", "Source is back");
    case Health::gap:
      return speaker.say("欠落 GAP: 届いていない電文があります", "GAP: telegrams are missing");
    case Health::store_down:
      return speaker.say("保存できません。通知は続けます",
                         "The store cannot be written; alerts go on");
    case Health::store_up: return speaker.say("保存を再開しました", "The store is written again");
    case Health::command_down:
      return speaker.say("コマンド失敗 DOWN: 通知が届いていません",
                         "COMMAND DOWN: alerts are not getting through");
    default: return speaker.say("コマンドが復旧しました", "The command works again");
  }
}

}  // namespace

std::string health_message(Health health, std::string_view subject, std::string_view cause,
                           const Speaker& speaker) {
  const std::string details = joined({std::string(subject), std::string(cause)}, ": ");
  return text::printable(headline_of(health, speaker) + " (" + details + ')');
}

std::string in_force_message(const Situation& situation, const std::vector<Place>& places,
                             bool is_complete, Time now, const Speaker& speaker) {
  if (situation.in_force.empty())
    return speaker.say("発表中の警報等はありません。", "Nothing is in force.");
  std::vector<std::string> parts = {speaker.say("【発表中】", "[Already in force]")};
  for (const places::Audience& audience : places::audiences_of(places))
    parts.push_back(standing_message(situation.in_force, audience, now, speaker));
  if (!is_complete)
    parts.push_back(speaker.say("未確認の電文があり、ほかにも発表中の可能性があります。",
                                "Not everything has been read, so there may be more."));
  return joined(parts, speaker.say("", " "));
}

std::string unknown_message(std::string_view cause, const Speaker& speaker) {
  return text::printable(speaker.say("警報等が発表中かどうかは不明です ({1})",
                                     "It is not known whether a warning is in force ({1})",
                                     {cause}));
}

bool withhold_all_clear(Update& update, const Speaker& speaker) {
  const auto clears = [](const Alert& alert) {
    return alert.trend == AlertTrend::cleared && alert.hazard != Hazard::shaking;
  };
  if (std::ranges::none_of(update.alerts, clears)) return false;
  const std::string caution =
      speaker.say("【より新しい電文が未受信の可能性があります。安全とは限りません】",
                  "[No all-clear: a newer telegram may not have been read] ");
  for (Alert& alert : update.alerts) {
    if (clears(alert)) alert.trend = AlertTrend::eased;
    alert.text.insert(0, caution);
  }
  return true;
}

std::string overtaken_caution(const Speaker& speaker) {
  return speaker.say("【古い通知です。これより新しい情報があります】",
                     "[OUT OF DATE: there is newer news than this] ");
}

std::string test_message(const Speaker& speaker) {
  return speaker.say("【試験】これは denbun の通知テストです。実際の警報ではありません。",
                     "[TEST, not real] This is a test of denbun's alerts. Nothing has happened.");
}

}  // namespace denbun::wording
