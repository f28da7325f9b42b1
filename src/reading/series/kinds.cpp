// Compares what a telegram says was in force with what the one before it said.
#include "series/rules.hpp"
#include "support/text.hpp"

namespace denbun::series {

void compare_coast_kinds(const Step& step) {
  // Tsunami information repeats the kinds of the last warning, and not of the last information.
  if (step.now.header.type != TelegramType::tsunami_warning) return;
  const auto* before = step.before.as<Tsunami>();
  const auto* now = step.now.as<Tsunami>();
  if (before == nullptr || now == nullptr) return;
  constexpr std::string_view path = "/Report/Body/Tsunami/Forecast";
  // A forecast of slight changes expires with no telegram.
  const auto warned = [](std::optional<TsunamiLevel> level) {
    return level >= TsunamiLevel::advisory ? *level : TsunamiLevel::none;
  };
  for (const TsunamiForecast& coast : now->forecasts) {
    const TsunamiForecast* was = with_code(before->forecasts, coast.code);
    const TsunamiLevel level = was != nullptr ? warned(was->level) : TsunamiLevel::none;
    if (!coast.previous_level || warned(coast.previous_level) == level) continue;
    step.expect(
        false, path,
        "LastKind " + text::quoted(coast.previous_kind->name) + " for " + text::quoted(coast.name),
        was != nullptr ? text::quoted(was->kind.name) : "none");
  }
  for (const TsunamiForecast& coast : before->forecasts) {
    const bool has_vanished =
        coast.level >= TsunamiLevel::advisory && with_code(now->forecasts, coast.code) == nullptr;
    step.expect(!has_vanished, path, "no " + text::quoted(coast.name), "it until it is lifted");
  }
}

void compare_volcano_kinds(const Step& step) {
  if (step.now.header.type != TelegramType::volcano_warning) return;
  const auto* before = step.before.as<VolcanoReport>();
  const auto* now = step.now.as<VolcanoReport>();
  if (before == nullptr || now == nullptr || before->volcanoes.empty() || now->volcanoes.empty())
    return;
  const VolcanoKind& was = before->volcanoes[0].state.kind;
  const std::optional<VolcanoKind>& said = now->volcanoes[0].state.previous_kind;
  if (said)
    step.expect(said->code == was.code, "/Report/Body/VolcanoInfo",
                "LastKind " + text::quoted(said->name), text::quoted(was.name));
}

void compare_warned_regions(const Step& step) {
  if (step.now.header.type != TelegramType::eew_warning) return;
  const auto* before = step.before.as<Eew>();
  const auto* now = step.now.as<Eew>();
  if (before == nullptr || now == nullptr) return;
  constexpr std::string_view path = "/Report/Head/Headline";
  for (const WarnedArea& region : now->warned_regions) {
    const bool was_warned = with_code(before->warned_regions, region.code) != nullptr;
    step.expect(region.is_new != was_warned, path,
                text::quoted(region.name) + (region.is_new ? " as new" : " as warned before"),
                "what the warning before said");
  }
  for (const WarnedArea& region : before->warned_regions)
    step.expect(with_code(now->warned_regions, region.code) != nullptr, path,
                "no " + text::quoted(region.name), "it to stay warned");
}

}  // namespace denbun::series
