// What is said of volcanoes. The advice follows the keyword of each of JMA's alert levels.

#include "wording/paragraph.hpp"

namespace denbun::wording {
namespace {

/// With no response, the town is near the volcano and no list is known, so the level alone decides.
Gravity gravity_of_volcano(std::optional<VolcanoAlert> alert, std::optional<Response> response) {
  const bool are_homes_in_danger =
      response ? response == Response::evacuate : alert >= VolcanoAlert::prepare_to_evacuate;
  if (are_homes_in_danger)
    return alert == VolcanoAlert::prepare_to_evacuate ? Gravity::prepare_to_evacuate
                                                      : Gravity::evacuate_from_volcano;
  return alert && alert < VolcanoAlert::whole_mountain ? Gravity::crater_closed
                                                       : Gravity::mountain_closed;
}

std::string volcano_advice(const Speaker& speaker, std::optional<VolcanoAlert> alert,
                           Gravity gravity) {
  if (gravity == Gravity::evacuate_from_volcano) {
    return speaker.say(
        "危険な居住地域の人は、市町村の指示に従ってただちに避難してください。",
        "If you are in the danger area, evacuate now as the local authorities direct.");
  }
  if (gravity == Gravity::prepare_to_evacuate) {
    return speaker.say("危険な居住地域では、高齢者等は避難し、ほかの人も避難の準備をしてください。",
                       "In the danger area, older people and others who need time should evacuate; "
                       "the rest should prepare to.");
  }
  if (alert == VolcanoAlert::surrounding_sea)
    return speaker.say("周辺の海域に近づかないでください。", "Keep out of the sea around it.");
  if (gravity == Gravity::crater_closed)
    return speaker.say("火口周辺に立ち入らないでください。", "Keep away from the crater.");
  return speaker.say("山や規制区域に立ち入らないでください。",
                     "Keep off the mountain, and out of restricted areas.");
}

/// `桜島、レベル3`.
std::string volcano_and_level(const Speaker& speaker, const InForce& entry) {
  const VolcanoKind& kind = *entry.volcano;
  std::string level = kind.alert ? kind_text(speaker, kind) : "";
  if (kind.level)
    level = speaker.say("噴火警戒レベル{1}", "Level {1}", {std::to_string(*kind.level)});
  return joined({speaker.name("volcano", entry.area), level}, speaker.say("、", ", "));
}

/// `what` is left to the caller.
Paragraph describe_warning(const Setting& setting, const InForce& entry,
                           std::optional<Response> response) {
  // A commentary has raised the level since the list was made, so the list may ask too little.
  if (entry.may_reach_further && response != Response::evacuate) response.reset();
  const Gravity gravity = gravity_of_volcano(entry.volcano->alert, response);
  return {gravity, "", "", volcano_advice(setting.speaker, entry.volcano->alert, gravity)};
}

Paragraph tell_of_volcano_ending(const Setting& setting, const News& news,
                                 const std::string& subject) {
  const Speaker& speaker = setting.speaker;
  const Alert& alert = news.alert;
  const std::string volcano = speaker.name("volcano", news.turns[0].fact().entry.area);
  if (alert.kind == AlertKind::cancelled)
    return {Gravity::over,
            speaker.say("{1}の噴火警報は取り消されました。",
                        "The volcanic warning for {1} is withdrawn: it was issued in error.",
                        {volcano})};
  const std::string advice =
      speaker.say("活火山です。現地の規制に従ってください。",
                  "It is still an active volcano: follow local restrictions.");
  if (alert.volcano == VolcanoAlert::normal)
    return {Gravity::over,
            speaker.say("{1}の噴火警報は解除されました。",
                        "The volcanic warning for {1} is lifted.", {volcano}),
            "", advice};
  return {Gravity::over,
          speaker.say("{2}は{1}の噴火警報の対象から外れました。",
                      "The volcanic warning for {1} no longer covers {2}.", {volcano, subject}),
          "", advice};
}

Paragraph tell_of_volcano_warning(const Setting& setting, const News& news) {
  const Speaker& speaker = setting.speaker;
  const Alert& alert = news.alert;
  const Turn& turn = news.turns[0];
  const bool is_of_towns = alert.source.has_value();
  const bool is_volcano_itself =
      setting.audience.place() && setting.audience.place()->type == PlaceType::volcano;
  const std::vector<CodeName>& towns = is_of_towns ? alert.areas : turn.fact().entry.municipalities;
  const std::string where = is_volcano_itself ? setting.list(Hazard::volcano, towns)
                                              : setting.where(Hazard::volcano, towns);
  if (turn.after == nullptr || alert.response == Response::none)
    return tell_of_volcano_ending(setting, news, where);

  const InForce& entry = turn.after->entry;
  Paragraph paragraph = describe_warning(
      setting, entry, is_of_towns ? alert.response : setting.audience.response_to(entry));
  const std::string volcano = volcano_and_level(speaker, entry);
  const bool is_lower = alert.trend == AlertTrend::eased;
  if (where.empty() || setting.names_areas) {
    paragraph.what = speaker.say("噴火警報（{1}）。", "Volcanic warning: {1}.", {volcano});
  } else {
    paragraph.what =
        speaker.say("{2}に噴火警報（{1}）。", "Volcanic warning for {2}: {1}.", {volcano, where});
  }
  if (is_lower)
    paragraph.details =
        speaker.say("引き下げられましたが、解除ではありません。", "It is lowered, but not lifted.");
  return paragraph;
}

Paragraph describe_sea_warning(const Speaker& speaker, const InForce& entry,
                               const std::string& seas) {
  return {Gravity::crater_closed,
          speaker.say("{2}に火山現象に関する海上警報（{1}）。",
                      "Marine volcanic warning for {1} (sea area: {2}).",
                      {speaker.name("volcano", *entry.source), seas}),
          "",
          speaker.say("船舶は火山周辺の海域に近づかないでください。",
                      "Vessels should keep away from the volcano.")};
}

Paragraph tell_of_sea_warning(const Setting& setting, const News& news) {
  const Speaker& speaker = setting.speaker;
  const InForce& entry = news.turns[0].fact().entry;
  if (news.turns[0].after != nullptr)
    return describe_sea_warning(speaker, entry, setting.list(Hazard::volcano, news.alert.areas));
  const std::string ending = news.alert.kind == AlertKind::cancelled
                                 ? speaker.say("取り消され", "withdrawn")
                                 : speaker.say("解除され", "lifted");
  return {Gravity::over,
          speaker.say("{1}の海上警報は{2}ました。", "The marine volcanic warning for {1} is {2}.",
                      {speaker.name("volcano", *entry.source), ending})};
}

Paragraph tell_of_eruption(const Setting& setting, const News& news) {
  const Speaker& speaker = setting.speaker;
  const Fact& eruption = news.turns[0].fact();
  const std::string volcano = speaker.name("volcano", eruption.entry.area);
  if (news.alert.kind == AlertKind::cancelled)
    return {Gravity::over,
            speaker.say("{1}の噴火の情報は取り消されました。",
                        "The report of an eruption of {1} is withdrawn.", {volcano})};

  const bool is_town =
      setting.names_place() && setting.audience.place()->type == PlaceType::municipality;
  const std::string near =
      is_town ? speaker.say("{1}に近い", ", near {1},", {setting.where(Hazard::volcano, {})}) : "";
  const std::string time =
      eruption.occasion == Time::min()
          ? ""
          : speaker.say("（{1}）", " at {1}", {setting.clock(eruption.occasion)});
  std::string what =
      speaker.say("{2}{1}で噴火が発生{3}。", "{1}{2} erupted{3}.", {volcano, near, time});
  if (eruption.entry.volcano->is_presumed)
    what = speaker.say("{2}{1}で噴火が発生したもよう{3}。", "{1}{2} appears to have erupted{3}.",
                       {volcano, near, time});
  if (!eruption.is_bulletin)
    return {Gravity::ash_or_eruption, what, "",
            speaker.say("風下では火山灰や小さな噴石に注意してください。",
                        "Downwind, watch for ash and small stones.")};
  return {
      Gravity::eruption_bulletin, what, "",
      speaker.say(
          "火山の近くにいる人は、ただちに身を守り、火口から離れてください。",
          "If you are on or near the mountain, take shelter now and get away from the crater.")};
}

}  // namespace

Paragraph tell_of_volcano(const Setting& setting, const News& news) {
  switch (news.turns[0].fact().topic) {
    case tracker::Topic::eruption: return tell_of_eruption(setting, news);
    case tracker::Topic::sea_warning: return tell_of_sea_warning(setting, news);
    default: return tell_of_volcano_warning(setting, news);
  }
}

Paragraph remind_of_volcano(const Setting& setting, const InForce& entry) {
  const Speaker& speaker = setting.speaker;
  if (entry.source) return describe_sea_warning(speaker, entry, entry.area.name);
  Paragraph paragraph = describe_warning(setting, entry, setting.audience.response_to(entry));
  const std::string volcano = volcano_and_level(speaker, entry);
  const bool names_town =
      setting.names_place() && setting.audience.place()->type != PlaceType::volcano;
  paragraph.what =
      names_town
          ? speaker.say("{2}に噴火警報が発表中（{1}）。", "Volcanic warning in force for {2}: {1}.",
                        {volcano, setting.where(Hazard::volcano, {})})
          : speaker.say("噴火警報が発表中（{1}）。", "Volcanic warning in force: {1}.", {volcano});
  return paragraph;
}

}  // namespace denbun::wording
