// Decides whether a unit is active, final, lifted, expired or cancelled.
#include "tracker/unit.hpp"

#include <algorithm>

#include "model/severity.hpp"
#include "model/tsunami_words.hpp"
#include "model/types.hpp"
#include "support/text.hpp"

namespace denbun::tracker {
namespace {

bool is_lifted(const Tsunami& tsunami) {
  const auto is_clear = [](const TsunamiForecast& coast) { return !is_warned(coast.level); };
  const auto was_warned = [](const TsunamiForecast& coast) {
    return coast.change == TsunamiChange::lifted || vocabulary::is_tsunami_lifting(coast.kind.code);
  };
  return std::ranges::all_of(tsunami.forecasts, is_clear) &&
         std::ranges::any_of(tsunami.forecasts, was_warned);
}

bool is_lifted(const VolcanoReport& report, TelegramType type) {
  if (type != TelegramType::volcano_warning && type != TelegramType::volcano_marine_warning)
    return false;
  std::vector<const VolcanoState*> states;
  states.reserve(report.sea_areas.size());
  for (const VolcanoArea& area : report.sea_areas) states.push_back(&area.state);
  if (states.empty()) {
    for (const Volcano& volcano : report.volcanoes) states.push_back(&volcano.state);
    for (const VolcanoArea& area : report.municipalities) states.push_back(&area.state);
  }
  const auto was_warned = [](const VolcanoState* state) {
    return state->change == KindChange::lifted ||
           (state->previous_kind && state->previous_kind->is_warning == true);
  };
  const auto is_clear = [](const VolcanoState* state) { return state->kind.is_warning == false; };
  return std::ranges::all_of(states, is_clear) && std::ranges::any_of(states, was_warned);
}

bool is_lifted(const AshWarning& warning) {
  const auto is_clear = [](const AshWarningArea& area) {
    return area.level == AshLevel::none || area.change == KindChange::lifted;
  };
  if (warning.prefectures.empty() && warning.municipalities.empty()) return false;
  return std::ranges::all_of(warning.prefectures, is_clear) &&
         std::ranges::all_of(warning.municipalities, is_clear);
}

bool lifts_everything(const Telegram& telegram) {
  if (const auto* tsunami = telegram.as<Tsunami>()) return is_lifted(*tsunami);
  if (const auto* report = telegram.as<VolcanoReport>())
    return is_lifted(*report, telegram.header.type);
  if (const auto* warning = telegram.as<AshWarning>()) return is_lifted(*warning);
  return false;
}

}  // namespace

UnitState state_of(const Telegram& newest, Time now, bool may_be_lifted) {
  const Header& header = newest.header;
  if (header.is_cancellation()) return UnitState::cancelled;
  if (header.valid_until && *header.valid_until <= now) return UnitState::expired;
  const auto* eew = newest.as<Eew>();
  if (eew != nullptr && eew->is_final) return UnitState::final;
  if (may_be_lifted && lifts_everything(newest)) return UnitState::lifted;
  return UnitState::active;
}

}  // namespace denbun::tracker
