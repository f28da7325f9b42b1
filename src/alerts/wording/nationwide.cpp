// What is said of the things that concern every place: megaquake advisories, and telegrams that are
// not understood.

#include "wording/paragraph.hpp"

namespace denbun::wording {
namespace {

std::string advisory_title(const Speaker& speaker, const InForce& entry) {
  if (entry.zone == AdvisoryZone::hokkaido_sanriku)
    return speaker.say("北海道・三陸沖後発地震注意情報",
                       "Hokkaido-Sanriku subsequent earthquake advisory");
  if (entry.keyword == AdvisoryKeyword::under_investigation)
    return speaker.say("南海トラフ地震臨時情報（調査中）", "Nankai Trough investigation");
  return speaker.say("南海トラフ地震臨時情報（{1}）", "Nankai Trough {1}",
                     {entry.keyword == AdvisoryKeyword::megaquake_warning
                          ? speaker.say("巨大地震警戒", "megaquake warning")
                          : speaker.say("巨大地震注意", "megaquake caution")});
}

/// `what` is left to the caller.
Paragraph describe_advisory(const Setting& setting, const InForce& entry) {
  const Speaker& speaker = setting.speaker;
  if (entry.keyword == AdvisoryKeyword::under_investigation) {
    return {Gravity::being_assessed, "",
            speaker.say("巨大地震の可能性が高まったかを気象庁が調べています。",
                        "JMA is assessing whether a great earthquake has become more likely."),
            advise(speaker, Advice::watch_for_news)};
  }
  // JMA gives no end, so the message has none.
  const bool is_of_nankai = entry.zone != AdvisoryZone::hokkaido_sanriku;
  const std::string details = speaker.say(
      "{1}で巨大地震の可能性が平常時より高まっています。",
      "A great earthquake is more likely than usual {1}.",
      {is_of_nankai
           ? speaker.say("南海トラフ沿い", "along the Nankai Trough")
           : speaker.say("日本海溝・千島海溝沿い", "along the Japan and Chishima Trenches")});
  const std::string be_ready =
      advise(speaker, is_of_nankai ? Advice::be_ready_for_nankai : Advice::be_ready_for_trenches);
  if (entry.keyword != AdvisoryKeyword::megaquake_warning)
    return {Gravity::megaquake_caution, "", details, be_ready};
  // A warning lasts two weeks from the newest one.
  const bool is_first_week = setting.time + std::chrono::weeks{1} < entry.until;
  const std::string evacuate = is_first_week ? advise(speaker, Advice::evacuate_in_advance) : "";
  return {Gravity::megaquake_warning, "", details, setting.sentences({be_ready, evacuate})};
}

Paragraph tell_of_advisory_ending(const Setting& setting, const News& news) {
  const Speaker& speaker = setting.speaker;
  const std::string title = advisory_title(speaker, news.turns[0].before->entry);
  if (news.alert.kind == AlertKind::cancelled)
    return {Gravity::over,
            speaker.say("{1}は取り消されました。", "The {1} is withdrawn.", {title})};
  if (!setting.is_by_clock)
    return {Gravity::over, speaker.say("{1}は終了しました。", "The {1} has ended.", {title})};
  return {Gravity::over,
          speaker.say("{1}は目安の期間を過ぎたため、終了したものとみなします。",
                      "The usual period of the {1} has passed, so denbun assumes that it is over.",
                      {title}),
          speaker.say("これはdenbunの推定で、気象庁の発表ではありません。",
                      "JMA sends no telegram for that."),
          advise(speaker, Advice::check_with_jma)};
}

}  // namespace

Paragraph tell_of_megaquake(const Setting& setting, const News& news) {
  const Speaker& speaker = setting.speaker;
  const AlertKind kind = news.alert.kind;
  if (kind == AlertKind::megaquake_ended || kind == AlertKind::cancelled)
    return tell_of_advisory_ending(setting, news);
  const InForce& entry = news.turns[0].after->entry;
  Paragraph paragraph = remind_of_megaquake(setting, entry);
  if (news.alert.trend == AlertTrend::raised) {
    paragraph.what = speaker.say("{1}が発表されました。", "JMA has issued a {1}.",
                                 {advisory_title(speaker, entry)});
    if (entry.keyword == AdvisoryKeyword::under_investigation)
      paragraph.what = speaker.say(paragraph.what, "A Nankai Trough investigation has begun.");
  } else if (kind == AlertKind::corrected) {
    paragraph.what = setting.sentences(
        {paragraph.what, speaker.say("別の発表は取り消されました。", "Another one is withdrawn.")});
  } else if (news.alert.trend == AlertTrend::news) {
    paragraph.what =
        setting.sentences({paragraph.what, speaker.say("新たな発表がありました。",
                                                       "JMA has issued a further advisory.")});
  }
  return paragraph;
}

Paragraph remind_of_megaquake(const Setting& setting, const InForce& entry) {
  Paragraph paragraph = describe_advisory(setting, entry);
  paragraph.what = setting.speaker.say("{1}が発表中。", "{1} in force.",
                                       {advisory_title(setting.speaker, entry)});
  return paragraph;
}

Paragraph tell_of_unknown_title(const Setting& setting, const News& news) {
  const Speaker& speaker = setting.speaker;
  const InForce& entry = news.turns[0].fact().entry;
  if (news.alert.kind == AlertKind::not_understood) return remind_of_unknown_title(setting, entry);
  if (news.alert.kind == AlertKind::cancelled)
    return {Gravity::over,
            speaker.say("解釈できなかった電文「{1}」は取り消されました。",
                        "The telegram that denbun did not understand ({1}) is withdrawn.",
                        {entry.area.name})};
  return {Gravity::over,
          speaker.say("解釈できなかった電文「{1}」は続報がないため、終了したものとみなします。",
                      "Nothing has followed the telegram that denbun did not understand ({1}), so "
                      "denbun assumes that it is over.",
                      {entry.area.name}),
          "", advise(speaker, Advice::check_with_jma)};
}

Paragraph remind_of_unknown_title(const Setting& setting, const InForce& entry) {
  const Speaker& speaker = setting.speaker;
  return {Gravity::not_understood,
          speaker.say("denbunが解釈できない電文「{1}」を受信しました。",
                      "JMA has sent a telegram that denbun does not understand ({1}).",
                      {entry.area.name}),
          speaker.say("見出し「{1}」警報の可能性があります。",
                      "Its headline is: 「{1}」 It may be a warning.", {shortened(entry.headline)}),
          advise(speaker, Advice::check_with_jma)};
}

}  // namespace denbun::wording
