// What is said of tsunamis.

#include <algorithm>

#include "model/severity.hpp"
#include "places/stated.hpp"
#include "support/text.hpp"
#include "wording/paragraph.hpp"

namespace denbun::wording {
namespace {

Gravity gravity_of_coast(std::optional<TsunamiLevel> level) {
  if (level == TsunamiLevel::major_warning) return Gravity::major_tsunami_warning;
  if (!level || level == TsunamiLevel::warning) return Gravity::tsunami_warning;
  if (level == TsunamiLevel::advisory) return Gravity::tsunami_advisory;
  return level == TsunamiLevel::forecast ? Gravity::slight_sea_change : Gravity::over;
}

std::string tsunami_title(const Speaker& speaker, const TsunamiForecast& coast) {
  if (coast.level == TsunamiLevel::forecast) return speaker.say("津波予報", "Tsunami Forecast");
  if (coast.level) return level_text(speaker, coast);
  return speaker.say("種別不明の津波情報（{1}）", "Tsunami alert of an unknown kind ({1})",
                     {coast.kind.name});
}

/// A place that has several coasts is told which.
std::string which_coast(const Setting& setting, const std::vector<CodeName>& coasts) {
  std::string where = setting.where(Hazard::tsunami, coasts);
  if (!setting.names_place()) return where;
  if (setting.audience.is_only_near_coast())
    where = setting.speaker.say("{1}に近い沿岸", "the coast near {1}", {where});
  const bool is_named_alike =
      std::ranges::count(coasts, setting.audience.place()->name, &CodeName::name) > 0;
  const bool has_several_coasts = setting.audience.coasts().size() > 1;
  if (!has_several_coasts || coasts.empty() || is_named_alike) return where;
  return setting.speaker.say("{1}（{2}）", "{1} ({2})",
                             {where, setting.list(Hazard::tsunami, coasts)});
}

std::string tsunami_advice(const Speaker& speaker, std::optional<TsunamiLevel> level) {
  if (!level) return advise(speaker, Advice::check_with_jma);
  if (level == TsunamiLevel::forecast) return advise(speaker, Advice::take_care_at_sea);
  if (level == TsunamiLevel::advisory) return advise(speaker, Advice::leave_the_sea);
  return advise(speaker, Advice::go_to_high_ground);
}

/// Empty if it has none.
std::string height_of(const Speaker& speaker, const std::optional<HighestWave>& wave) {
  if (size_of(wave) == 0) return "";
  std::string height = height_text(speaker, *wave->height);
  if (!speaker.is_english()) std::erase(height, ' ');
  return height;
}

/// `巨大な津波` or `waves of 3 m`. Empty if there is no height.
std::string waves_of(const Speaker& speaker, const std::optional<HighestWave>& wave) {
  const std::string height = height_of(speaker, wave);
  if (height.empty()) return "";
  if (wave->height->qualifier == HeightQualifier::huge)
    return speaker.say("巨大な津波", "huge waves");
  if (wave->height->qualifier == HeightQualifier::high)
    return speaker.say("高い津波", "high waves");
  return speaker.say("{1}の津波", "waves of {1}", {height});
}

/// `宮城県の沿岸` or `the coast of Miyagi Prefecture`. Some names say that they are a coast.
std::string coast_name(const Speaker& speaker, const CodeName& coast) {
  const std::string name = speaker.area_name(Hazard::tsunami, coast);
  if (text::contains(name, "沿岸") || text::contains(name, "Coast"))
    return speaker.say("{1}", "the {1}", {name});
  return speaker.say("{1}の沿岸", "the coast of {1}", {name});
}

std::string height_sentence(const Speaker& speaker, const InForce& coast) {
  const std::string waves = waves_of(speaker, coast.tsunami->highest_wave);
  if (waves.empty()) return "";
  return speaker.say("{1}に{2}を予想。", "JMA expects {2} on {1}.",
                     {coast_name(speaker, coast.area), waves});
}

/// JMA's time is the earliest anywhere on the coast (standard sentence 0131).
std::string arrival_sentence(const Setting& setting, const InForce& coast, bool names_coast) {
  using enum places::StatedArrival::State;
  const Speaker& speaker = setting.speaker;
  const auto [state, time] = places::stated_arrival(coast.tsunami->first_wave);
  if (state == expected && time == Time::max()) return "";
  std::string when = speaker.say("ただちに来襲します", "is about to arrive");
  if (state == arriving) when = speaker.say("到達中と推測されます", "is probably arriving now");
  if (state == arrived) when = speaker.say("すでに到達しています", "has arrived");
  if (state == expected)
    when = speaker.say("{1}に到達します", "will arrive at {1}", {setting.clock(time)});
  if (!names_coast)
    return speaker.say("早いところでは{1}。",
                       "At the earliest point of that coast, the first wave {1}.", {when});
  return speaker.say("{2}の早いところでは、津波が{1}。",
                     "At the earliest point of {2}, the first wave {1}.",
                     {when, coast_name(speaker, coast.area)});
}

/// The highest and the soonest of these coasts, which share a level. If the place has a higher
/// coast of that level, its height comes first.
std::string expectation(const Setting& setting, const std::vector<const InForce*>& coasts) {
  const Speaker& speaker = setting.speaker;
  const std::optional<TsunamiLevel> level = coasts[0]->tsunami->level;
  if (!is_warned(level))
    return speaker.say("若干の海面変動が予想されますが、被害の心配はありません。",
                       "Slight changes of sea level are expected, but no damage.");
  const auto size = [](const InForce* coast) { return size_of(coast->tsunami->highest_wave); };
  const auto soonness = [](const InForce* coast) {
    return places::stated_arrival(coast->tsunami->first_wave);
  };
  const InForce* highest = *std::ranges::max_element(coasts, {}, size);
  const InForce* soonest = *std::ranges::min_element(coasts, std::less{}, soonness);
  const InForce* highest_of_place = highest;
  for (const Fact* fact : setting.standing) {
    const bool has_level = fact->entry.tsunami && fact->entry.tsunami->level == level;
    if (has_level && size(&fact->entry) > size(highest_of_place)) highest_of_place = &fact->entry;
  }
  return setting.sentences(
      {highest_of_place != highest ? height_sentence(speaker, *highest_of_place) : "",
       height_sentence(speaker, *highest),
       arrival_sentence(setting, *soonest, soonest != highest || size(highest) == 0)});
}

std::string observed_sentence(const Setting& setting, const News& news) {
  const Speaker& speaker = setting.speaker;
  const Turn& turn = news.turns[0];
  const auto name_of = [&](const CodeName& gauge) { return speaker.name("tide_station", gauge); };
  if (news.alert.kind == AlertKind::corrected) {
    const std::string now = height_of(speaker, turn.after->entry.observed_wave);
    if (!now.empty())
      return speaker.say("訂正により、最も高い観測値は{2}の{1}です。",
                         "After a correction, the highest wave observed is {1}, at {2}.",
                         {now, name_of(turn.after->observed_gauge)});
    if (news.turns.size() > 1)
      return speaker.say("津波の観測値は取り消されました。",
                         "The reports of observed waves are withdrawn.");
    return speaker.say("{2}の{1}の津波の観測値は取り消されました。",
                       "The report of a wave of {1} at {2} is withdrawn.",
                       {height_of(speaker, turn.before->entry.observed_wave),
                        name_of(turn.before->observed_gauge)});
  }
  const std::optional<HighestWave>& wave = turn.after->notable_wave;
  const std::string height = height_of(speaker, wave);
  const std::string gauge = name_of(turn.after->notable_gauge);
  if (height.empty())
    return speaker.say("{1}で津波を観測。", "A wave was observed at {1}.", {gauge});
  const std::string time =
      wave->time ? speaker.say("{1}に", " at {1}", {setting.clock(*wave->time)}) : "";
  return speaker.say("{3}で{2}{1}の津波を観測。", "A wave of {1} was observed at {3}{2}.",
                     {height, time, gauge});
}

Paragraph tell_of_lifting(const Setting& setting, const News& news, const std::string& where) {
  const Speaker& speaker = setting.speaker;
  const auto level_before = [](const Turn& turn) { return turn.before->entry.tsunami->level; };
  const Turn& turn = news.turns[0];
  const bool were_alike = std::ranges::all_of(
      news.turns, [&](const Turn& other) { return level_before(other) == level_before(turn); });
  const std::string title = were_alike
                                ? tsunami_title(speaker, *turn.before->entry.tsunami)
                                : speaker.say("津波警報・注意報", "tsunami warning or advisory");
  if (news.alert.kind == AlertKind::cancelled)
    return {Gravity::over, speaker.say("{2}の{1}は取り消されました。",
                                       "The {1} for {2} is withdrawn.", {title, where})};
  if (news.alert.kind == AlertKind::ended)
    return {Gravity::over,
            speaker.say("{2}の{1}は終了しました。", "The {1} for {2} has ended.", {title, where})};

  Paragraph paragraph{
      Gravity::over,
      speaker.say("{2}の{1}は解除されました。", "The {1} for {2} is lifted.", {title, where}), "",
      advise(speaker, Advice::return_as_directed)};
  if (turn.after == nullptr) return paragraph;
  paragraph.gravity = Gravity::slight_sea_change;
  paragraph.details = speaker.say("しばらく若干の海面変動が続きます。",
                                  "Slight changes of sea level will go on for a while.");
  paragraph.advice =
      setting.sentences({paragraph.advice, advise(speaker, Advice::take_care_at_sea)});
  return paragraph;
}

Paragraph tell_of_coasts(const Setting& setting, const News& news) {
  const Speaker& speaker = setting.speaker;
  const AlertKind kind = news.alert.kind;
  const std::string where = which_coast(setting, news.alert.areas);
  if (kind == AlertKind::tsunami_lifted || kind == AlertKind::cancelled || kind == AlertKind::ended)
    return tell_of_lifting(setting, news, where);

  std::vector<const InForce*> coasts;
  coasts.reserve(news.turns.size());
  for (const Turn& turn : news.turns) coasts.push_back(&turn.after->entry);
  const TsunamiForecast& first = *coasts[0]->tsunami;
  const std::string title = tsunami_title(speaker, first);
  Paragraph paragraph{gravity_of_coast(first.level),
                      speaker.say("{2}に{1}。", "{1} for {2}.", {title, where}),
                      expectation(setting, coasts), tsunami_advice(speaker, first.level)};
  const bool is_new_level =
      kind == AlertKind::tsunami_raised || kind == AlertKind::tsunami_forecast;
  if (kind == AlertKind::tsunami_lowered) {
    paragraph.what = speaker.say("{2}は{1}に切り替わりました。",
                                 "{1} for {2}, lowered but not lifted.", {title, where});
  } else if (!is_new_level) {
    paragraph.what = speaker.say("{2}に{1}が発表中。", "{1} in force for {2}.", {title, where});
    if (news.alert.is_observed) {
      paragraph.observation = observed_sentence(setting, news);
    } else {
      paragraph.details = speaker.say("続報: {1}", "Update: {1}", {paragraph.details});
    }
  }
  return paragraph;
}

Paragraph tell_of_offshore_waves(const Setting& setting, const News& news) {
  const Speaker& speaker = setting.speaker;
  if (news.alert.kind == AlertKind::corrected) {
    return {Gravity::over,
            speaker.say("沖合の津波の観測情報は取り消されました。",
                        "The report of waves offshore is withdrawn."),
            speaker.say("警報等の解除ではありません。", "That lifts no warning.")};
  }
  const std::vector<CodeName>& gauges = news.alert.stations;
  std::string gauge = gauges.empty() ? "" : speaker.name("tide_station", gauges[0]);
  if (gauges.size() > 1) gauge = speaker.say("{1}など", "{1} and elsewhere", {gauge});
  if (!gauge.empty()) gauge = speaker.say("（{1}）", ", at {1}", {gauge});
  std::string details =
      speaker.say("沿岸ではさらに高くなります。", "Waves are higher at the coast.");
  if (const auto* estimate = places::highest_estimate(*news.turns[0].after, setting.audience))
    details = speaker.say("{1}に{2}を推定。", "From them, JMA estimates {2} on {1}.",
                          {coast_name(speaker, estimate->area), waves_of(speaker, estimate->wave)});
  // JMA marks only waves of a warning's height, whatever the level in force.
  return {Gravity::tsunami_warning,
          speaker.say("沖合{1}で高い津波を観測。", "High tsunami waves were observed offshore{1}.",
                      {gauge}),
          details, advise(speaker, Advice::go_to_high_ground)};
}

Paragraph tell_of_distant_tsunami(const Setting& setting, const News& news) {
  const Speaker& speaker = setting.speaker;
  const tracker::Quake& quake = *news.turns[0].fact().quake;
  const std::string source = speaker.name("epicenter", quake.epicentre.value_or(CodeName{}));
  const Magnitude magnitude = quake.magnitude.value_or(Magnitude{});
  const bool is_eruption = quake.may_be_eruption && !magnitude.value;
  const std::string event =
      is_eruption ? speaker.say("噴火", "eruption") : speaker.say("地震", "earthquake");
  const std::string watch = advise(speaker, Advice::watch_for_news);
  if (news.alert.kind == AlertKind::ended)
    return {Gravity::over,
            speaker.say("{1}の{2}による日本への津波の影響はありません。",
                        "No tsunami will reach Japan from the {2} abroad ({1}).", {source, event})};
  if (news.alert.kind == AlertKind::corrected)
    return {Gravity::over,
            speaker.say("{1}の{2}に関する情報は取り消されました。",
                        "The report of the {2} abroad ({1}) is withdrawn.", {source, event}),
            "", watch};
  const std::string size = magnitude_text(speaker, magnitude);
  return {Gravity::being_assessed,
          speaker.say("日本への津波の有無を気象庁が調査中です。",
                      "JMA is assessing whether a tsunami will reach Japan."),
          is_eruption
              ? speaker.say("{1}で噴火。", "Eruption abroad: {1}.", {source})
              : speaker.say("{1}で地震（{2}）。", "Earthquake abroad: {1} ({2}).", {source, size}),
          watch};
}

}  // namespace

Paragraph tell_of_tsunami(const Setting& setting, const News& news) {
  switch (news.turns[0].fact().topic) {
    case tracker::Topic::offshore_waves: return tell_of_offshore_waves(setting, news);
    case tracker::Topic::distant_tsunami: return tell_of_distant_tsunami(setting, news);
    default: return tell_of_coasts(setting, news);
  }
}

Paragraph remind_of_tsunami(const Setting& setting, const InForce& entry) {
  const TsunamiForecast& coast = *entry.tsunami;
  const std::string what = setting.speaker.say(
      "{2}に{1}が発表中。", "{1} in force for {2}.",
      {tsunami_title(setting.speaker, coast), which_coast(setting, {entry.area})});
  return {gravity_of_coast(coast.level), what, expectation(setting, {&entry}),
          tsunami_advice(setting.speaker, coast.level)};
}

}  // namespace denbun::wording
