// What is said of ash.

#include <algorithm>

#include "model/severity.hpp"
#include "tracker/ash.hpp"
#include "wording/paragraph.hpp"

namespace denbun::wording {
namespace {

std::string ash_advice(const Speaker& speaker, std::optional<Fall> amount) {
  if (amount == Fall::heavy_ash) return advise(speaker, Advice::stay_in_from_ash);
  if (amount == Fall::light_ash) return advise(speaker, Advice::close_windows);
  return advise(speaker, Advice::wear_mask);
}

Paragraph describe_falls(const Setting& setting, const InForce& entry, const std::string& where) {
  const Speaker& speaker = setting.speaker;
  const std::string falls = falls_text(speaker, entry.falls);
  Paragraph paragraph{
      Gravity::ash_or_eruption,
      speaker.say("{2}に降灰予報（{1}の噴火）。", "Ash forecast for {2}, after an eruption of {1}.",
                  {speaker.name("volcano", *entry.source), where}),
      speaker.say("{2}まで{1}が予想されます。", "Expect {1} until {2}.",
                  {falls, setting.clock(*entry.until)}),
      ash_advice(speaker, most_ash(entry.falls))};
  if (!has_stones(entry.falls)) return paragraph;
  paragraph.gravity = Gravity::falling_stones;
  paragraph.advice = advise(speaker, Advice::shelter_from_stones);
  return paragraph;
}

std::string ash_title(const Speaker& speaker, std::optional<AshLevel> level) {
  if (level == AshLevel::above_warning)
    return speaker.say("火山灰警報より一段強い呼びかけ", "highest-level ash warning");
  return level ? level_text(speaker, *level)
               : speaker.say("種別不明の火山灰情報", "ash alert of an unknown kind");
}

/// `what` is left to the caller.
Paragraph describe_ash_warning(const Speaker& speaker, std::optional<AshLevel> level) {
  if (level == AshLevel::advisory)
    return {Gravity::ash_advisory, "", "", ash_advice(speaker, Fall::moderate_ash)};
  if (level != AshLevel::above_warning)
    return {Gravity::ash_warning, "", "", ash_advice(speaker, Fall::heavy_ash)};
  return {Gravity::prepare_to_evacuate, "", "", advise(speaker, Advice::follow_authorities)};
}

/// The deepest ash of these areas, with the area that it is forecast for.
std::string depth_sentence(const Speaker& speaker, const News& news) {
  const auto depth_of = [](const Turn& turn) {
    return tracker::millimetres_in(turn.after->ash_depth);
  };
  const Turn& deepest = *std::ranges::max_element(news.turns, {}, depth_of);
  if (depth_of(deepest) == 0) return "";
  return speaker.say("{1}では{2}の見込みです。", "Depth of ash expected in {1}: {2}.",
                     {speaker.area_name(Hazard::ash, deepest.after->entry.area),
                      speaker.word(deepest.after->ash_depth)});
}

}  // namespace

Paragraph tell_of_ash(const Setting& setting, const News& news) {
  const Speaker& speaker = setting.speaker;
  const Turn& turn = news.turns[0];
  const InForce& entry = turn.fact().entry;
  const std::string where = setting.where(Hazard::ash, news.alert.areas);
  const std::string title =
      entry.source ? speaker.say("降灰予報", "ash forecast") : ash_title(speaker, entry.ash);
  if (news.alert.kind == AlertKind::cancelled)
    return {Gravity::over, speaker.say("{2}の{1}は取り消されました。",
                                       "The {1} for {2} is withdrawn.", {title, where})};
  if (turn.after == nullptr) {
    const std::string ending = entry.source ? speaker.say("終了しました", "has ended")
                                            : speaker.say("解除されました", "is lifted");
    return {Gravity::over,
            speaker.say("{2}の{1}は{3}。", "The {1} for {2} {3}.", {title, where, ending})};
  }
  Paragraph paragraph = entry.source ? describe_falls(setting, entry, where)
                                     : describe_ash_warning(speaker, entry.ash);
  if (!entry.source)
    paragraph.what = speaker.say("{2}に{1}。", "{1} for {2}.", {capitalised(title), where});
  if (news.alert.kind == AlertKind::ash_lowered)
    paragraph.details =
        speaker.say("引き下げられましたが、解除ではありません。", "It is lowered, but not lifted.");
  paragraph.details = setting.sentences({paragraph.details, depth_sentence(speaker, news)});
  return paragraph;
}

Paragraph remind_of_ash(const Setting& setting, const InForce& entry) {
  const std::string where = setting.where(Hazard::ash, {entry.area});
  if (entry.source) return describe_falls(setting, entry, where);
  Paragraph paragraph = describe_ash_warning(setting.speaker, entry.ash);
  paragraph.what = setting.speaker.say("{2}に{1}が発表中。", "{1} in force for {2}.",
                                       {capitalised(ash_title(setting.speaker, entry.ash)), where});
  return paragraph;
}

}  // namespace denbun::wording
