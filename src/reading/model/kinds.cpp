// The codes and names of each kind of warning.
#include "model/kinds.hpp"

#include "model/tsunami_words.hpp"
#include "model/types.hpp"
#include "model/volcano_words.hpp"
#include "support/text.hpp"

namespace denbun {
namespace {

using vocabulary::Word;

template <const auto& words>
auto exactly(std::string_view text) {
  return vocabulary::meaning(words, text);
}

/// The meaning of the first word that the text contains.
template <const auto& words>
auto by_part(std::string_view text) -> decltype(exactly<words>(text)) {
  for (const auto& word : words) {
    if (text::contains(text, word.text)) return word.value;
  }
  return std::nullopt;
}

std::optional<EewLevel> eew_level_of_code(std::string_view code) {
  return code.size() == 2 ? vocabulary::meaning(vocabulary::eew_levels, code.substr(0, 1))
                          : std::nullopt;
}

constexpr auto eew_names = std::to_array<Word<EewLevel>>(
    {{vocabulary::eew_warning, EewLevel::warning}, {vocabulary::eew_forecast, EewLevel::forecast}});

/// The first word that a name contains decides, so a lifting (解除) comes first. These also fit the
/// names used before 2013.
constexpr auto tsunami_names =
    std::to_array<Word<TsunamiLevel>>({{"解除", TsunamiLevel::none},
                                       {"大津波", TsunamiLevel::major_warning},
                                       {"警報", TsunamiLevel::warning},
                                       {"注意報", TsunamiLevel::advisory},
                                       {"予報", TsunamiLevel::forecast},
                                       {"津波なし", TsunamiLevel::none}});

constexpr auto volcano_names =
    std::to_array<Word<VolcanoAlert>>({{"レベル５", VolcanoAlert::settlements_in_danger},
                                       {"レベル４", VolcanoAlert::prepare_to_evacuate},
                                       {"レベル３", VolcanoAlert::whole_mountain},
                                       {"レベル２", VolcanoAlert::near_crater},
                                       {"レベル１", VolcanoAlert::normal},
                                       {"厳重警戒", VolcanoAlert::settlements_in_danger},
                                       {"入山危険", VolcanoAlert::whole_mountain},
                                       {"火口周辺危険", VolcanoAlert::near_crater},
                                       {"周辺海域警戒", VolcanoAlert::surrounding_sea},
                                       {"活火山であることに留意", VolcanoAlert::normal}});

/// The kinds of municipalities repeat those words after `警報：`.
std::optional<VolcanoAlert> volcano_alert_of_name(std::string_view name) {
  return text::contains(name, "警報") ? std::nullopt : by_part<volcano_names>(name);
}

constexpr auto volcano_area_names =
    std::to_array<Word<bool>>({{"解除", false}, {"警報", true}, {"噴火予報", false}});

constexpr auto ash_names = std::to_array<Word<AshLevel>>({{"なし", AshLevel::none},
                                                          {"解除", AshLevel::none},
                                                          {"一段強い", AshLevel::above_warning},
                                                          {"警報", AshLevel::warning},
                                                          {"注意報", AshLevel::advisory}});

}  // namespace

constinit const KindScale<EewLevel> eew_kinds = {"early warning kind", eew_level_of_code,
                                                 exactly<eew_names>, EewLevel::forecast};
constinit const KindScale<TsunamiLevel> tsunami_kinds = {
    "tsunami kind", exactly<vocabulary::tsunami_levels>, by_part<tsunami_names>,
    TsunamiLevel::advisory};
constinit const KindScale<VolcanoAlert> volcano_kinds = {
    "volcano kind", exactly<vocabulary::volcano_alerts>, volcano_alert_of_name,
    VolcanoAlert::near_crater};
constinit const KindScale<bool> volcano_area_kinds = {
    "volcano kind", exactly<vocabulary::area_warnings>, by_part<volcano_area_names>, true};
constinit const KindScale<AshLevel> ash_kinds = {
    "ash warning kind", exactly<vocabulary::ash_levels>, by_part<ash_names>, AshLevel::advisory};

VolcanoKind volcano_kind(std::string code, std::string name, TelegramType type) {
  VolcanoKind kind;
  if (is_ash_forecast(type) && vocabulary::is_ash_code(code)) {
    kind.fall = vocabulary::meaning(vocabulary::ash_falls, code);
    kind.code = std::move(code);
    kind.name = std::move(name);
    return kind;
  }
  kind.alert = volcano_kinds.level(code, name);
  kind.is_warning = kind.alert ? std::optional(*kind.alert != VolcanoAlert::normal)
                               : volcano_area_kinds.level(code, name);
  // Only some volcanoes have numbered levels: the codes 11 to 15, named レベル１ to レベル５
  // (manual II.(ii) A 2-1-2-1).
  const bool is_by_code = kind.alert == volcano_kinds.of_code(code);
  const bool is_numbered = is_by_code ? code.starts_with('1') : name.starts_with("レベル");
  if (kind.alert && is_numbered) {
    constexpr std::array numbers = {1, 2, 2, 3, 4, 5};
    kind.level = numbers.at(static_cast<std::size_t>(*kind.alert));
  }
  kind.phenomenon = vocabulary::meaning(vocabulary::phenomena, code);
  kind.is_presumed = kind.phenomenon && code[0] == '6';  // 61 to 65 repeat 51 to 55, as presumed.
  kind.fall = vocabulary::meaning(vocabulary::falls, code);
  kind.code = std::move(code);
  kind.name = std::move(name);
  return kind;
}

}  // namespace denbun
