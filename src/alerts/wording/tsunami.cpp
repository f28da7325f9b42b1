// What is said of tsunamis. The advice follows JMA's standard sentences 0121 to 0124.

#include <algorithm>

#include "model/severity.hpp"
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

std::string tsunami_advice(const Setting& setting, std::optional<TsunamiLevel> level) {
  const Speaker& speaker = setting.speaker;
  if (!level)
    return speaker.say("海岸から離れ、気象庁の情報を確認してください。",
                       "Keep away from the shore, and check what JMA says.");
  if (level == TsunamiLevel::none)
    return speaker.say("自治体の指示を確認してから戻ってください。",
                       "Check local instructions before you go back.");
  if (level == TsunamiLevel::forecast)
    return speaker.say("海に入るときや磯釣りでは注意してください。",
                       "Take care if you swim or fish.");
  if (level == TsunamiLevel::advisory) {
    return speaker.say("ただちに海から上がり、解除まで海岸に近づかないでください。",
                       "Get out of the sea now, and keep away from the shore until it is lifted.");
  }
  if (setting.audience.is_only_near_coast()) {
    return speaker.say("海岸や川の近くにいる人はただちに高台へ避難し、解除まで戻らないでください。",
                       "If you are near the sea or a river, evacuate to high ground now, and stay "
                       "there until it is lifted.");
  }
  return speaker.say("ただちに高台へ避難し、解除まで戻らないでください。",
                     "Evacuate to high ground now, and stay there until it is lifted.");
}

/// Empty if it has none.
std::string height_of(const Speaker& speaker, const std::optional<HighestWave>& wave) {
  if (size_of(wave) == 0) return "";
  std::string height = height_text(speaker, *wave->height);
  if (!speaker.is_english()) std::erase(height, ' ');
  return height;
}

std::string expected_height(const Speaker& speaker, const std::optional<HighestWave>& wave,
                            bool is_highest_of_several) {
  const std::string height = height_of(speaker, wave);
  if (height.empty()) return "";
  if (wave->height->qualifier == HeightQualifier::huge)
    return speaker.say("巨大な津波が予想され", "Huge waves");
  if (wave->height->qualifier == HeightQualifier::high)
    return speaker.say("高い津波が予想され", "High waves");
  if (is_highest_of_several && wave->height->qualifier == HeightQualifier::exact)
    return speaker.say("予想される高さは最大{1}", "Waves of up to {1}", {height});
  return speaker.say("予想される高さは{1}", "Waves of {1}", {height});
}

/// Orders first waves: one that has arrived comes first, and then the others by how soon they will.
std::pair<int, Time> soonness_of(const std::optional<FirstWave>& wave) {
  const FirstWave first = wave.value_or(FirstWave{});
  int state = 3;
  if (first.conditions.has(WaveCondition::imminent)) state = 2;
  if (first.conditions.has(WaveCondition::arriving)) state = 1;
  if (first.conditions.has(WaveCondition::arrived)) state = 0;
  return {state, first.arrival_time.value_or(Time::max())};
}

std::string first_wave_clause(const Setting& setting, const std::optional<FirstWave>& wave) {
  const Speaker& speaker = setting.speaker;
  if (!wave) return "";
  if (wave->conditions.has(WaveCondition::arrived))
    return speaker.say("第1波はすでに到達", "and the first has arrived");
  if (wave->conditions.has(WaveCondition::arriving))
    return speaker.say("第1波は到達中と推測", "arriving now");
  if (wave->conditions.has(WaveCondition::imminent))
    return speaker.say("第1波はただちに来襲", "about to arrive");
  return wave->arrival_time
             ? speaker.say("第1波は{1}", "first at {1}", {setting.clock(*wave->arrival_time)})
             : "";
}

/// The highest and the soonest of these coasts, which share a level.
std::string expectation(const Setting& setting, const std::vector<const TsunamiForecast*>& coasts) {
  const Speaker& speaker = setting.speaker;
  if (!is_warned(coasts[0]->level))
    return speaker.say("若干の海面変動が予想されますが、被害の心配はありません。",
                       "Slight changes of sea level are expected, but no damage.");
  const TsunamiForecast* highest = *std::ranges::max_element(
      coasts, {}, [](const TsunamiForecast* coast) { return size_of(coast->highest_wave); });
  const TsunamiForecast* soonest = *std::ranges::min_element(
      coasts, {}, [](const TsunamiForecast* coast) { return soonness_of(coast->first_wave); });
  const std::string height = expected_height(speaker, highest->highest_wave, coasts.size() > 1);
  const std::string arrival = first_wave_clause(setting, soonest->first_wave);
  if (arrival.empty() && height.empty()) return "";
  if (height.empty()) return speaker.say("{1}。", "Waves are coming, {1}.", {arrival});
  if (arrival.empty())
    return speaker.say(height.ends_with("され") ? "{1}ます。" : "{1}。", "{1}.", {height});
  return speaker.say("{1}、{2}。", "{1}, {2}.", {height, arrival});
}

std::string observed_sentence(const Setting& setting, const News& news) {
  const Speaker& speaker = setting.speaker;
  const Turn& turn = news.turns[0];
  if (news.alert.kind == AlertKind::corrected) {
    const std::string now = height_of(speaker, turn.after->entry.observed_wave);
    if (!now.empty())
      return speaker.say("観測された津波の高さは{1}に訂正されました。",
                         "The highest wave observed is corrected to {1}.", {now});
    if (news.turns.size() > 1)
      return speaker.say("津波の観測値は取り消されました。",
                         "The reports of observed waves are withdrawn.");
    return speaker.say("{1}の津波の観測値は取り消されました。",
                       "The report of a wave of {1} is withdrawn.",
                       {height_of(speaker, turn.before->entry.observed_wave)});
  }
  const std::optional<HighestWave>& wave = turn.after->notable_wave;
  const std::string height = height_of(speaker, wave);
  if (height.empty())
    return speaker.say("この沿岸で津波を観測。", "A wave was observed on this coast.");
  const std::string time =
      wave->time ? speaker.say("{1}に", " at {1}", {setting.clock(*wave->time)}) : "";
  return speaker.say("この沿岸で{2}{1}の津波を観測、さらに高くなるおそれがあります。",
                     "A wave of {1} was observed on this coast{2}, and higher ones may follow.",
                     {height, time});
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
    return {Gravity::over,
            speaker.say("{2}の{1}は取り消されました。",
                        "The {1} for {2} is withdrawn: it was issued in error.", {title, where})};
  if (news.alert.kind == AlertKind::ended)
    return {Gravity::over,
            speaker.say("{2}の{1}は終了しました。", "The {1} for {2} has ended.", {title, where})};

  Paragraph paragraph{
      Gravity::over,
      speaker.say("{2}の{1}は解除されました。", "The {1} for {2} is lifted.", {title, where}), "",
      tsunami_advice(setting, news.alert.tsunami)};
  if (turn.after == nullptr) return paragraph;
  paragraph.gravity = Gravity::slight_sea_change;
  paragraph.details = speaker.say("しばらく若干の海面変動が続きます。",
                                  "Slight changes of sea level will go on for a while.");
  return paragraph;
}

Paragraph tell_of_coasts(const Setting& setting, const News& news) {
  const Speaker& speaker = setting.speaker;
  const AlertKind kind = news.alert.kind;
  const std::string where = which_coast(setting, news.alert.areas);
  if (kind == AlertKind::tsunami_lifted || kind == AlertKind::cancelled || kind == AlertKind::ended)
    return tell_of_lifting(setting, news, where);

  std::vector<const TsunamiForecast*> coasts;
  coasts.reserve(news.turns.size());
  for (const Turn& turn : news.turns) coasts.push_back(&*turn.after->entry.tsunami);
  const std::string title = tsunami_title(speaker, *coasts[0]);
  Paragraph paragraph{gravity_of_coast(coasts[0]->level),
                      speaker.say("{2}に{1}。", "{1} for {2}.", {title, where}),
                      expectation(setting, coasts), tsunami_advice(setting, coasts[0]->level)};
  if (kind == AlertKind::tsunami_lowered) {
    paragraph.what = speaker.say("{2}は{1}に切り替わりました。",
                                 "{1} for {2}, lowered but not lifted.", {title, where});
  } else if (kind == AlertKind::tsunami_height_raised || kind == AlertKind::corrected) {
    paragraph.what = speaker.say("{2}に{1}が発表中。", "{1} in force for {2}.", {title, where});
    const std::string update = speaker.say("続報: {1}", "New forecast: {1}", {paragraph.details});
    paragraph.details = news.alert.is_observed ? observed_sentence(setting, news) : update;
  }
  return paragraph;
}

Paragraph tell_of_offshore_waves(const Setting& setting, const News& news) {
  const Speaker& speaker = setting.speaker;
  if (news.alert.kind == AlertKind::corrected) {
    return {Gravity::over,
            speaker.say("沖合の津波の観測情報は取り消されました。",
                        "The report of waves offshore is withdrawn."),
            "",
            speaker.say("発表中の警報等には引き続き従ってください。",
                        "Any warning in force still applies.")};
  }
  const std::string where = setting.where(Hazard::tsunami, news.alert.areas);
  const std::string threat = where.empty() ? ""
                                           : speaker.say("{1}の沿岸に達するおそれがあります。",
                                                         "They may reach {1}.", {where});
  // Just below an advisory, so that a warning which stands is named first.
  return {Gravity::strong_shaking_observed,
          speaker.say("沖合で高い津波を観測。", "High tsunami waves were observed offshore."),
          setting.sentences({threat, speaker.say("沿岸ではさらに高くなります。",
                                                 "Waves are higher at the coast.")}),
          speaker.say("海岸や川から離れ、高い場所へ避難してください。",
                      "Leave the shore and rivers for high ground.")};
}

Paragraph tell_of_distant_tsunami(const Setting& setting, const News& news) {
  const Speaker& speaker = setting.speaker;
  const tracker::Quake& quake = *news.turns[0].fact().quake;
  const std::string source = speaker.name("epicenter", quake.epicentre.value_or(CodeName{}));
  const std::string watch =
      speaker.say("今後の津波情報に注意してください。", "Watch for tsunami warnings.");
  if (news.alert.kind == AlertKind::ended)
    return {Gravity::over,
            speaker.say("{1}の地震による日本への津波の影響はありません。",
                        "No tsunami will reach Japan from the earthquake abroad ({1}).", {source})};
  if (news.alert.kind == AlertKind::corrected)
    return {Gravity::over,
            speaker.say("{1}の地震に関する情報は取り消されました。",
                        "The report of the earthquake abroad ({1}) is withdrawn.", {source}),
            "", watch};
  return {Gravity::being_assessed,
          speaker.say("日本への津波の有無を気象庁が調査中です。",
                      "JMA is assessing whether a tsunami will reach Japan."),
          speaker.say("{1}で地震（{2}）。", "Earthquake abroad: {1} ({2}).",
                      {source, magnitude_text(speaker, quake.magnitude.value_or(Magnitude{}))}),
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
  return {gravity_of_coast(coast.level), what, expectation(setting, {&coast}),
          tsunami_advice(setting, coast.level)};
}

}  // namespace denbun::wording
