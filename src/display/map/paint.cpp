// Gives each value its colour, symbol and rank. The colours of intensities, of tsunami advisories
// and warnings, and of alert levels are JMA's. The rest are denbun's.
#include "map/paint.hpp"

#include <array>
#include <cstdint>

#include "show/families.hpp"
#include "support/text.hpp"

namespace denbun::map {
namespace {

using Form = Paint::Form;

const char* const unknown_colour = "#5B4636";
const char* const ended_colour = "#9AA3AB";

template <class Enum>
int rank_of(Enum value) {
  return static_cast<int>(value);
}

template <class Enum, std::size_t size>
const char* pick(const std::array<const char*, size>& choices, Enum value) {
  return choices.at(static_cast<std::size_t>(value));
}

}  // namespace

int Paint::channel(std::size_t index) const {
  return std::stoi(colour.substr(1 + 2 * index, 2), nullptr, 16);
}

std::string Paint::pale_colour() const {
  std::uint64_t mixed = 0;
  for (std::size_t index = 0; index < 3; ++index)
    mixed = (mixed << 8U) | static_cast<unsigned>(255 - (255 - channel(index)) * 2 / 5);
  return '#' + text::to_hex(mixed).substr(10);
}

bool Paint::is_dark() const {
  return 0.299 * channel(0) + 0.587 * channel(1) + 0.114 * channel(2) < 115;
}

Paint paint_of(const show::Page& page, Response response) {
  // Among intensities, a restriction ranks below 4, and an evacuation above all.
  if (response == Response::evacuate)
    return {Form::fill, 2 * rank_of(Intensity::seven) + 1, "#E3A0E3", "EV",
            page.say("噴火警報(避難等)の対象市町村",
                     "Municipality warned: evacuation, or preparing for it")};
  return {Form::fill, 2 * rank_of(Intensity::three) + 1, "#FFC9A8", "RE",
          page.say("噴火警報(入山規制等)の対象市町村",
                   "Municipality warned: keep away from the volcano")};
}

Paint paint_of_ash_town(const show::Page& page) {
  return {Form::fill, 2 * rank_of(Intensity::one) + 1, "#F4EBD6", "''",
          page.say("降灰等が予想される市町村", "Municipality that expects ash or stones")};
}

Paint paint_of(const show::Page& page, const ShakenRegion& region) {
  return paint_of(page, region.intensity);
}

Paint paint_of(const show::Page& page, const IntensityRange& intensity) {
  constexpr std::array colours = {"#FFFFFF", "#F2F2FF", "#00AAFF", "#0041FF", "#FAE696",
                                  "#FFE600", "#FF9900", "#FF2800", "#A50021", "#B40068"};
  const std::optional<Intensity> highest = intensity.highest_stated();
  const std::string noun = page.say("震度", "Intensity ");
  // An unknown intensity ranks between 4 and 5-: in sight, but not over what is known to be grave.
  if (!highest)
    return {Form::fill, 2 * rank_of(Intensity::four) + 1, unknown_colour, "?",
            noun + page.word("不明")};
  const std::string digits(to_string(*highest));
  return {Form::fill, 2 * rank_of(*highest), pick(colours, *highest), digits,
          noun + wording::intensity_text(page, {highest, digits})};
}

Paint paint_of(const show::Page& page, const Coast& coast) {
  if (!coast.forecast)
    return {Form::line, 1, "#33475B", "~~",
            page.say("津波の観測・推定(警報は別の電文)", "Waves seen or estimated")};
  const std::optional<TsunamiLevel> level = coast.forecast->level;
  // An unknown kind is drawn over a warning, but must not hide a major warning.
  if (!level)
    return {Form::line, 2 * rank_of(TsunamiLevel::warning) + 1, unknown_colour, "~?",
            page.say("種別不明の津波警報等", "Tsunami, of unknown kind")};
  if (level == TsunamiLevel::none)
    return {Form::line, 0, ended_colour, "~-", page.say("解除・津波なし", "Lifted, or no tsunami"),
            true};
  return {Form::line,
          2 * rank_of(*level),
          pick(std::array{"", "#00BFFF", "#FAF500", "#FF2800", "#C800FF"}, *level),
          pick(std::array{"", "~F", "~A", "~W", "~M"}, *level),
          wording::level_text(page, *coast.forecast),
          level == TsunamiLevel::forecast};
}

Paint paint_of(const show::Page& page, const Epicentre&) {
  return {Form::epicentre, 0, "#D00000", "><", page.say("震央", "Epicentre")};
}

Paint paint_of(const show::Page& page, const VolcanoMark& volcano) {
  const std::optional<VolcanoAlert> alert = volcano.kind ? volcano.kind->alert : std::nullopt;
  if (!alert) return {Form::volcano, 0, "#7A3E1D", "/\\", page.say("火山", "Volcano")};
  const std::optional<int> level = volcano.kind->level;
  constexpr std::array colours = {"#FFFFFF", "#F2E700", "#F2E700", "#FF2800", "#AA00AA", "#0C000C"};
  // For volcanoes with no numbered level.
  constexpr std::array letters = {"n", "c", "s", "m", "p", "!"};
  const std::string mark = level ? std::to_string(*level) : pick(letters, *alert);
  const int rank = 1 + 2 * rank_of(*alert) + (level ? 1 : 0);
  return {Form::volcano, rank, pick(colours, *alert), "^" + mark,
          wording::kind_text(page, *volcano.kind)};
}

Paint paint_of(const show::Page& page, const AshFall& fall) {
  const Fall kind = fall.zone.kind.fall.value_or(Fall::ash);
  return {Form::zone, rank_of(kind),
          pick(std::array{"#C8924B", "#F0C987", "#A8621B", "#3A2412", "#E00000"}, kind),
          pick(std::array{"::", "::", "%%", "##", "oo"}, kind),
          wording::kind_text(page, fall.zone.kind)};
}

Paint paint_of(const show::Page& page, const AshArea& area) {
  constexpr int above_shaking = 20;
  if (!area.level)
    return {Form::fill, above_shaking + 4, unknown_colour, "A?",
            page.say("種別不明の火山灰警報等", "Ash, of unknown kind")};
  return {Form::fill, area.level == AshLevel::none ? -1 : above_shaking + rank_of(*area.level),
          pick(std::array{ended_colour, "#F2E700", "#FF2800", "#AA00AA"}, *area.level),
          pick(std::array{"A-", "AA", "AW", "A!"}, *area.level),
          wording::level_text(page, *area.level)};
}

}  // namespace denbun::map
