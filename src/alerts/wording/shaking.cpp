// What is said of early warnings and of observed shaking.

#include <algorithm>

#include "wording/paragraph.hpp"

namespace denbun::wording {
namespace {

bool is_strong(const EewRegion& region) {
  return region.is_warning() || region.intensity.may_reach(Intensity::five_lower);
}

Gravity gravity_of_forecast(const EewRegion& region) {
  return is_strong(region) ? Gravity::strong_shaking_coming : Gravity::moderate_shaking;
}

std::string forecast_title(const Speaker& speaker, const EewRegion& region) {
  if (region.is_warning()) return speaker.say("緊急地震速報（警報）", "Earthquake Early Warning");
  return speaker.say("緊急地震速報（予報）", "Earthquake Forecast");
}

std::string forecast_advice(const Speaker& speaker, const EewRegion& region) {
  return is_strong(region) ? advise(speaker, Advice::take_cover) : "";
}

std::string source_sentence(const Setting& setting, const tracker::Quake& quake) {
  const Speaker& speaker = setting.speaker;
  const std::string time =
      quake.time ? speaker.say("{1}ごろ、", " at {1}", {setting.clock(*quake.time)}) : "";
  if (!quake.epicentre)
    return time.empty() ? ""
                        : speaker.say("{1}地震がありました。", "The earthquake was{1}.", {time});
  const std::string epicentre = speaker.name("epicenter", *quake.epicentre);
  const std::string size = magnitude_text(speaker, quake.magnitude.value_or(Magnitude{}));
  return speaker.say("{1}{2}で地震（{3}）。", "Earthquake{1}: {2} ({3}).", {time, epicentre, size});
}

/// An early warning that is passed on to the public has no magnitude and no depth.
std::string epicentre_sentence(const Speaker& speaker, const tracker::Quake& quake) {
  if (!quake.epicentre) return "";
  return speaker.say("{1}で地震。", "Epicentre: {1}.",
                     {speaker.name("epicenter", *quake.epicentre)});
}

std::string arrival_clause(const Speaker& speaker, const EewRegion& region) {
  if (region.arrival == Arrival::arrived)
    return speaker.say("、すでに到達と推定", ", and has probably begun");
  if (!region.arrival_time) return "";
  const std::string time = date_time(*region.arrival_time);
  return speaker.say("、到達は{1}", ", starting at {1}", {time.substr(time.size() - 8)});
}

std::optional<LongPeriodClass> long_period_of(const InForce& entry) {
  return entry.shaking->long_period.value_or(LongPeriodRange{}).highest_stated();
}

std::string long_period_sentence(const Speaker& speaker, const InForce& entry) {
  return speaker.say("{2}で長周期地震動階級{1}を予想。",
                     "Long-period class {1} is expected in {2}.",
                     {range_text(speaker, entry.shaking->long_period),
                      speaker.area_name(Hazard::shaking, entry.area)});
}

/// `is_highest_of_several` says that other regions expect less, or later.
std::string forecast_sentences(const Setting& setting, const InForce& entry,
                               bool is_highest_of_several) {
  const Speaker& speaker = setting.speaker;
  const EewRegion& region = *entry.shaking;
  const std::string name = speaker.area_name(Hazard::shaking, entry.area);
  const std::string range = range_text(speaker, region.intensity);
  std::string intensity;
  if (region.intensity.highest_stated() && name.empty()) {
    intensity =
        speaker.say("予想される最大震度は{1}。", "The highest intensity expected is {1}.", {range});
  } else if (region.intensity.highest_stated() && is_highest_of_several) {
    intensity = speaker.say("予想される最大震度は{2}で{1}。",
                            "The highest intensity expected is {1}, in {2}.", {range, name});
  } else if (region.intensity.highest_stated()) {
    intensity = speaker.say("{3}の予想震度は{1}{2}。", "Intensity {1} is expected in {3}{2}.",
                            {range, arrival_clause(speaker, region), name});
  }
  if (long_period_of(entry) < LongPeriodClass::three) return intensity;
  return setting.sentences({intensity, long_period_sentence(speaker, entry)});
}

const Turn& strongest_turn(const News& news) {
  return *std::ranges::max_element(news.turns, {}, [](const Turn& turn) {
    const EewRegion& region = *turn.fact().entry.shaking;
    return std::pair(region.is_warning(), region.intensity.highest_stated());
  });
}

Paragraph tell_of_one_station(const Setting& setting, const Fact& fact) {
  const Speaker& speaker = setting.speaker;
  const EewRegion& region = *fact.entry.shaking;
  std::string near;
  if (const geography::Town* town = fact.quake->station_at) {
    const std::string name = speaker.town_name(town->area());
    near = speaker.say("{1}付近で", " near {1}", {name});
  }
  return {Gravity::strong_shaking_coming,
          speaker.say("{1}強い揺れを検知。", "Strong shaking detected{1}.", {near}),
          speaker.say("震度{1}と推定、震源はまだ不明です。",
                      "Intensity {1} at one station; the epicentre is not yet known.",
                      {range_text(speaker, region.intensity)}),
          forecast_advice(speaker, region)};
}

Paragraph tell_of_forecast_ending(const Setting& setting, const News& news,
                                  const std::string& where) {
  const Speaker& speaker = setting.speaker;
  const Turn& turn = strongest_turn(news);
  const std::string title = forecast_title(speaker, *turn.before->entry.shaking);
  const std::string subject =
      where.empty() ? title : speaker.say("{2}の{1}", "{1} for {2}", {title, where});
  if (news.alert.kind == AlertKind::ended) {
    return {Gravity::over,
            speaker.say("{1}は有効期間を過ぎました。", "The {1} has run out.", {subject}), "",
            advise(speaker, Advice::watch_for_news)};
  }
  if (news.alert.kind == AlertKind::cancelled) {
    return {Gravity::over,
            speaker.say("{1}は取り消されました。", "The {1} is withdrawn.", {subject})};
  }
  const EewRegion& standing = *turn.after->entry.shaking;
  const std::string other =
      setting.is_by_clock ? speaker.say("先の強い地震についての速報は有効期間を過ぎました。",
                                        "That for an earlier, stronger earthquake has run out.")
                          : speaker.say("別の地震についての速報は取り消されました。",
                                        "The report of another earthquake is withdrawn.");
  return {gravity_of_forecast(standing),
          speaker.say("{2}に{1}が発表中。", "{1} in force for {2}.",
                      {forecast_title(speaker, standing), where}),
          other, forecast_advice(speaker, standing)};
}

Paragraph tell_of_forecast(const Setting& setting, const News& news) {
  const Speaker& speaker = setting.speaker;
  const std::string where = setting.where(Hazard::shaking, news.alert.areas);
  const AlertKind kind = news.alert.kind;
  if (kind == AlertKind::ended || kind == AlertKind::cancelled || kind == AlertKind::corrected)
    return tell_of_forecast_ending(setting, news, where);

  const Fact& fact = strongest_turn(news).fact();
  if (fact.quake->is_one_station) return tell_of_one_station(setting, fact);
  const EewRegion& region = *fact.entry.shaking;
  const auto is_alike = [&](const Turn& turn) {
    return turn.fact().entry.shaking->is_warning() == region.is_warning();
  };
  const bool has_one_level = setting.names_place() || std::ranges::all_of(news.turns, is_alike);
  const std::string title = has_one_level ? forecast_title(speaker, region)
                                          : speaker.say("緊急地震速報（警報・予報）",
                                                        "Earthquake Early Warning or Forecast");
  std::string what = where.empty() ? speaker.say("{1}。", "{1}.", {title})
                                   : speaker.say("{2}に{1}。", "{1} for {2}.", {title, where});
  if (kind == AlertKind::another_earthquake)
    what = speaker.say("別の地震です。{1}", "Another earthquake. {1}", {what});

  std::string figures = forecast_sentences(setting, fact.entry, news.turns.size() > 1);
  if (news.alert.long_period && long_period_of(fact.entry) < LongPeriodClass::three)
    figures = setting.sentences({figures, long_period_sentence(speaker, fact.entry)});
  return {gravity_of_forecast(region),
          what,
          setting.sentences({figures, epicentre_sentence(speaker, *fact.quake)}),
          forecast_advice(speaker, region),
          {region.is_warning(), region.intensity.highest_stated()}};
}

/// A town that has no figure of its own is given its region's, and is told that it is the region's.
std::string where_observed(const Setting& setting, const News& news) {
  const Turn& turn = news.turns[0];
  const bool is_own =
      turn.after != nullptr ? turn.town_after != nullptr : turn.town_before != nullptr;
  if (setting.audience.is_wide() || is_own) return setting.where(Hazard::shaking, news.alert.areas);
  return setting.speaker.say(
      "{1}（{2}を含む地域）", "{1} (the region of {2})",
      {setting.list(Hazard::shaking, news.alert.areas), setting.where(Hazard::shaking, {})});
}

/// From JMA's standard sentences 0211 to 0230.
std::string tsunami_remark(const Speaker& speaker, const tracker::Quake& quake) {
  const bool is_to_watch = std::ranges::count(quake.comments, "0217") > 0;
  std::string watch = is_to_watch ? advise(speaker, Advice::watch_for_news) : "";
  if (!quake.outlook) return watch;
  switch (*quake.outlook) {
    case TsunamiOutlook::none:
      return speaker.say("この地震による津波の心配はありません。",
                         "This earthquake brings no tsunami.");
    case TsunamiOutlook::slight_changes:
      return speaker.say("沿岸では若干の海面変動があるかもしれません。",
                         "The sea's level may change slightly.");
    case TsunamiOutlook::possible:
      return speaker.say("震源が海底の場合、津波が発生するおそれがあります。{1}",
                         is_to_watch ? "If it was under the sea, a tsunami is possible. {1}"
                                     : "If it was under the sea, a tsunami is possible.",
                         {watch});
    case TsunamiOutlook::being_assessed:
      return speaker.say("日本への津波の有無は調査中です。",
                         "JMA is assessing whether a tsunami will reach Japan.");
    default:
      return speaker.say("津波警報等が出ている沿岸があります。",
                         "Some coasts are under a tsunami warning or advisory.");
  }
}

void mark_as_update(const Setting& setting, const News& news, Paragraph& paragraph) {
  const Speaker& speaker = setting.speaker;
  const Turn& turn = news.turns[0];
  paragraph.what = speaker.say("続報: {1}", "Update: {1}", {paragraph.what});
  const bool has_one_old_figure = news.alert.kind == AlertKind::corrected && news.alert.range &&
                                  news.turns.size() == 1 && turn.before != nullptr;
  if (!has_one_old_figure) return;
  const std::string was = range_text(speaker, places::intensity_of(turn.before, turn.town_before));
  paragraph.details = setting.sentences(
      {speaker.say("先の震度{1}に代わる値です。", "This replaces the earlier {1}.", {was}),
       paragraph.details});
}

Paragraph tell_of_observation(const Setting& setting, const News& news) {
  const Speaker& speaker = setting.speaker;
  const Alert& alert = news.alert;
  const tracker::Quake& quake = *news.turns[0].fact().quake;
  const std::string where = where_observed(setting, news);
  const std::string source = source_sentence(setting, quake);
  if (!alert.range && !alert.long_period) {
    const std::string subject = where.empty() ? "" : speaker.say("{1}の", " in {1}", {where});
    return {Gravity::over,
            speaker.say("{1}揺れの観測情報は取り消されました。",
                        "The report of shaking{1} is withdrawn.", {subject}),
            source};
  }

  Paragraph paragraph{Gravity::weak_shaking, "",
                      setting.sentences({source, tsunami_remark(speaker, quake)})};
  const std::string figure =
      alert.range ? speaker.say("震度{1}", "intensity {1}", {range_text(speaker, *alert.range)})
                  : speaker.say("長周期地震動階級{1}", "long-period class {1}",
                                {range_text(speaker, alert.long_period)});
  const std::string in = where.empty() ? "" : speaker.say("{1}で", " in {1}", {where});
  paragraph.what = speaker.say("{2}{1}を観測。", "{1} was observed{2}.", {capitalised(figure), in});
  if (alert.range && alert.range->is_open())
    paragraph.what = speaker.say("{2}{1}と推定（未入電）。",
                                 "{1} is presumed{2}, where a station has not reported.",
                                 {capitalised(figure), in});
  if (alert.trend != AlertTrend::raised) mark_as_update(setting, news, paragraph);
  paragraph.degree = {false, alert.intensity};
  if (!alert.range || alert.range->may_reach(Intensity::four))
    paragraph.gravity = Gravity::moderate_shaking;
  if (alert.range && alert.range->may_reach(Intensity::five_lower)) {
    paragraph.gravity = Gravity::strong_shaking_observed;
    paragraph.advice = advise(speaker, Advice::further_earthquakes);
  }
  return paragraph;
}

}  // namespace

Paragraph tell_of_shaking(const Setting& setting, const News& news) {
  return news.alert.is_observed ? tell_of_observation(setting, news)
                                : tell_of_forecast(setting, news);
}

Paragraph remind_of_shaking(const Setting& setting, const InForce& entry) {
  const Speaker& speaker = setting.speaker;
  const EewRegion& region = *entry.shaking;
  const std::string what =
      speaker.say("{2}に{1}が発表中。", "{1} in force for {2}.",
                  {forecast_title(speaker, region), setting.where(Hazard::shaking, {entry.area})});
  return {gravity_of_forecast(region), what, forecast_sentences(setting, entry, false),
          forecast_advice(speaker, region)};
}

}  // namespace denbun::wording
