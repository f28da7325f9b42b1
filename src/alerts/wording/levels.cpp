// Names each level in both languages.

#include "wording/levels.hpp"

#include <array>

#include "model/volcano_words.hpp"

namespace denbun::wording {
namespace {

template <class Scale, class Name>
std::string bounds_text(const Speaker& speaker, const Range<Scale>& range, Name name) {
  if (range.is_open()) return name(range.from) + speaker.say("以上", " or more");
  if (range.from.text == range.to.text) return name(range.from);
  return name(range.from) + speaker.say("～", " to ") + name(range.to);
}

}  // namespace

std::string intensity_text(const Speaker& speaker, const Term<Intensity>& intensity) {
  if (intensity.text.empty() || intensity.text == "不明") return speaker.say("不明", "unknown");
  if (speaker.is_english() || !intensity.value || intensity.text.size() == 1) return intensity.text;
  return intensity.text.substr(0, 1) + (intensity.text[1] == '-' ? "弱" : "強");
}

std::string range_text(const Speaker& speaker, const IntensityRange& range) {
  return bounds_text(speaker, range,
                     [&](const Term<Intensity>& bound) { return intensity_text(speaker, bound); });
}

std::string range_text(const Speaker& speaker, const std::optional<LongPeriodRange>& range) {
  if (!range) return "";
  return bounds_text(speaker, *range, [&](const Term<LongPeriodClass>& bound) {
    return speaker.word(bound.text.empty() ? "不明" : bound.text);
  });
}

std::string magnitude_text(const Speaker& speaker, const Magnitude& magnitude) {
  if (magnitude.value) return 'M' + magnitude.value->text;
  if (magnitude.state == MagnitudeState::above_eight)
    return speaker.say("M8を超える巨大地震", "a great earthquake, above M8");
  return speaker.say("M不明", "magnitude unknown");
}

std::string height_text(const Speaker& speaker, const TsunamiHeight& height) {
  const std::string metres = height.metres ? height.metres->text + " m" : "";
  switch (height.qualifier) {
    case HeightQualifier::more_than:
      return speaker.say(metres + (height.description.ends_with("以上") ? "以上" : "超"),
                         "over " + metres);
    case HeightQualifier::less_than: return speaker.say(metres + "未満", "under " + metres);
    case HeightQualifier::huge: return speaker.say("巨大", "HUGE");
    case HeightQualifier::high: return speaker.say("高い", "HIGH");
    default: return metres.empty() ? height.description : metres;
  }
}

std::string level_text(const Speaker& speaker, const TsunamiForecast& coast) {
  // A code of JMA's table for each `TsunamiLevel`.
  constexpr std::array codes = {"00", "71", "62", "51", "52"};
  if (coast.level < TsunamiLevel::forecast) return speaker.name("tsunami_warning_kind", coast.kind);
  return speaker.name("tsunami_warning_kind", codes.at(static_cast<std::size_t>(*coast.level)), "");
}

std::string level_text(const Speaker& speaker, AshLevel level) {
  constexpr std::array japanese = {"発表なし", "火山灰注意報", "火山灰警報",
                                   "火山灰警報より一段強い呼びかけ"};
  constexpr std::array english = {"none", "ash advisory", "ash warning", "ABOVE the ash warning"};
  return speaker.say(japanese.at(static_cast<std::size_t>(level)),
                     english.at(static_cast<std::size_t>(level)));
}

/// Ash forecasts have kinds of their own, under the same codes.
std::string kind_text(const Speaker& speaker, const VolcanoKind& kind) {
  const bool is_ash = !kind.is_warning && vocabulary::is_ash_code(kind.code);
  return speaker.name(is_ash ? "ash_kind" : "volcano_warning_kind", kind);
}

std::string zone_text(const Speaker& speaker, const InForce& megaquake) {
  return speaker.say(megaquake.area.name, megaquake.zone == AdvisoryZone::nankai_trough
                                              ? "Nankai Trough"
                                              : "Off Hokkaido and Sanriku");
}

std::string keyword_text(const Speaker& speaker, AdvisoryZone zone,
                         std::optional<AdvisoryKeyword> keyword) {
  if (zone == AdvisoryZone::hokkaido_sanriku)
    return speaker.say("後発地震注意", "Subsequent earthquake advisory");
  if (keyword == AdvisoryKeyword::under_investigation)
    return speaker.say("調査中", "Under investigation");
  return keyword == AdvisoryKeyword::megaquake_warning
             ? speaker.say("巨大地震警戒", "Megaquake warning")
             : speaker.say("巨大地震注意", "Megaquake caution");
}

std::string falls_text(const Speaker& speaker, const std::vector<Fall>& falls) {
  constexpr std::array japanese = {"降灰", "少量の降灰", "やや多量の降灰", "多量の降灰",
                                   "小さな噴石の落下"};
  constexpr std::array english = {"ash", "light ash", "moderate ash", "heavy ash", "small stones"};
  std::vector<std::string> words;
  words.reserve(falls.size());
  for (const Fall fall : falls)
    words.push_back(speaker.say(japanese.at(static_cast<std::size_t>(fall)),
                                english.at(static_cast<std::size_t>(fall))));
  return joined(words, speaker.say("と", " and "));
}

std::string response_text(const Speaker& speaker, Response response) {
  if (response == Response::none) return "";
  return response == Response::evacuate ? speaker.say("避難等", "evacuation")
                                        : speaker.say("入山規制等", "access restricted");
}

}  // namespace denbun::wording
