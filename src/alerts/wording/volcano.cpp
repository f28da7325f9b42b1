// What is said of volcanoes.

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
    return advise(speaker, Advice::evacuate_from_volcano);
  }
  if (gravity == Gravity::prepare_to_evacuate) {
    return advise(speaker, Advice::prepare_to_evacuate);
  }
  if (alert == VolcanoAlert::surrounding_sea) return advise(speaker, Advice::beware_at_sea);
  if (gravity == Gravity::crater_closed) return advise(speaker, Advice::keep_from_crater);
  return advise(speaker, Advice::keep_off_mountain);
}

/// `桜島、レベル3`.
std::string volcano_and_level(const Speaker& speaker, const InForce& entry) {
  const VolcanoKind& kind = *entry.volcano;
  std::string level = kind.alert ? kind_text(speaker, kind) : "";
  if (kind.level)
    level = speaker.say("噴火警戒レベル{1}", "Level {1}", {std::to_string(*kind.level)});
  return joined({speaker.name("volcano", entry.area), level}, speaker.say("、", ", "));
}

/// For a place that is near the volcano, and that the warning does not list.
std::optional<std::string> nearby_sentence(const Setting& setting, const InForce& entry) {
  const bool names_town =
      setting.names_place() && setting.audience.place()->type != PlaceType::volcano;
  if (!names_town || setting.audience.response_to(entry)) return std::nullopt;
  const Speaker& speaker = setting.speaker;
  const VolcanoKind& kind = *entry.volcano;
  const std::string volcano = speaker.name("volcano", entry.area);
  const std::string place = setting.where(Hazard::volcano, {});
  if (kind.level)
    return speaker.say("{2}に近い{1}は噴火警戒レベル{3}です。", "{1}, near {2}, is at level {3}.",
                       {volcano, place, std::to_string(*kind.level)});
  return speaker.say("{2}に近い{1}に噴火警報（{3}）。",
                     "{1}, near {2}, is under a volcanic warning ({3}).",
                     {volcano, place, kind_text(speaker, kind)});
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
    return {Gravity::over, speaker.say("{1}の噴火警報は取り消されました。",
                                       "The volcanic warning for {1} is withdrawn.", {volcano})};
  const std::string advice = advise(speaker, Advice::mind_active_volcano);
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
  // The first warning that the tracker hears of may itself be a lowering.
  const bool is_first_and_lower =
      turn.before == nullptr && entry.volcano->alert && turn.after->was > entry.volcano->alert;
  const bool is_lower = alert.trend == AlertTrend::eased || is_first_and_lower;
  if (where.empty() || setting.names_areas) {
    paragraph.what = speaker.say("噴火警報（{1}）。", "Volcanic warning: {1}.", {volcano});
  } else {
    paragraph.what =
        speaker.say("{2}に噴火警報（{1}）。", "Volcanic warning for {2}: {1}.", {volcano, where});
  }
  paragraph.what = nearby_sentence(setting, entry).value_or(paragraph.what);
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
          "", advise(speaker, Advice::beware_at_sea)};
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

/// No more exact than JMA knows it (manual I.(ii) 4).
std::string eruption_time(const Setting& setting, const Fact& eruption) {
  const Speaker& speaker = setting.speaker;
  if (eruption.precision < TimePrecision::day) return "";
  if (eruption.precision == TimePrecision::day)
    return speaker.say("（{1}ごろ）", " on about {1}", {speaker.day(eruption.occasion)});
  const bool is_rough = eruption.precision == TimePrecision::hour;
  return speaker.say(is_rough ? "（{1}ごろ）" : "（{1}）", is_rough ? " at about {1}" : " at {1}",
                     {setting.clock(eruption.occasion)});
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
  const std::string time = eruption_time(setting, eruption);
  std::string what =
      speaker.say("{2}{1}で噴火が発生{3}。", "{1}{2} erupted{3}.", {volcano, near, time});
  if (eruption.entry.volcano->is_presumed)
    what = speaker.say("{2}{1}で噴火が発生したもよう{3}。", "{1}{2} appears to have erupted{3}.",
                       {volcano, near, time});
  if (news.alert.kind == AlertKind::corrected)
    what = speaker.say("訂正: {1}", "Correction: {1}", {what});
  if (!eruption.is_bulletin)
    return {Gravity::ash_or_eruption, what, "", advise(speaker, Advice::beware_downwind)};
  return {Gravity::eruption_bulletin, what, "", advise(speaker, Advice::shelter_from_eruption)};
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
  paragraph.what = nearby_sentence(setting, entry).value_or(paragraph.what);
  return paragraph;
}

}  // namespace denbun::wording
