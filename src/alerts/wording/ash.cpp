// What is said of ash. The advice follows JMA's table of amounts (降灰量階級).

#include "model/severity.hpp"
#include "wording/paragraph.hpp"

namespace denbun::wording {
namespace {

std::string ash_advice(const Speaker& speaker, std::optional<Fall> amount) {
  if (amount == Fall::heavy_ash)
    return speaker.say("外出や運転を控えてください。", "Avoid going out or driving.");
  if (amount == Fall::light_ash) return speaker.say("窓を閉めてください。", "Close your windows.");
  return speaker.say("傘やマスクで灰を防ぎ、運転は徐行してください。",
                     "Outdoors, wear a mask and drive slowly.");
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
  paragraph.advice = speaker.say("火山の風下では、屋内や頑丈な屋根の下に入ってください。",
                                 "Downwind of the volcano, go indoors or under a strong roof.");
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
  return {Gravity::prepare_to_evacuate, "", "",
          speaker.say("市町村の指示に従い、頑丈な建物に移るか避難してください。",
                      "Move to a strong building or evacuate, as the local authorities direct.")};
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
            speaker.say("{2}の{1}は{3}。", "The {1} for {2} {3}.", {title, where, ending}), "",
            speaker.say("積もった灰に注意してください。", "Take care on any ash that has fallen.")};
  }
  if (entry.source) return describe_falls(setting, entry, where);

  Paragraph paragraph = describe_ash_warning(speaker, entry.ash);
  paragraph.what = speaker.say("{2}に{1}。", "{1} for {2}.", {capitalised(title), where});
  if (news.alert.kind == AlertKind::ash_lowered)
    paragraph.details =
        speaker.say("引き下げられましたが、解除ではありません。", "It is lowered, but not lifted.");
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
