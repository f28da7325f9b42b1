// Decides which areas of a telegram count as warned.

#include <denbun/summary.hpp>

#include <algorithm>

#include "code_tables/areas.hpp"
#include "model/severity.hpp"

namespace denbun {
namespace {

template <class Level>
void add_warned(std::vector<AreaWarning>& out, Hazard hazard, const CodeName& area,
                std::optional<Level> level,
                const std::optional<IntensityRange>& intensity = std::nullopt) {
  out.push_back({hazard, area, std::string(level ? to_string(*level) : "unknown"), intensity});
}

void add_regions(std::vector<AreaWarning>& out, const Eew& eew) {
  for (const EewRegion& region : eew.warned()) {
    const CodeName area = AreaTable::regions().identify(region.code, region.name);
    add_warned(out, Hazard::shaking, area, region.level, region.intensity);
  }
}

void add_coasts(std::vector<AreaWarning>& out, const Tsunami& tsunami) {
  for (const TsunamiForecast& coast : tsunami.forecasts) {
    if (!is_warned(coast.level)) continue;
    for (const CodeName& member : AreaTable::coasts().members(coast.code, coast.name))
      add_warned(out, Hazard::tsunami, member, coast.level);
  }
}

void add_ash_areas(std::vector<AreaWarning>& out, const AshWarning& warning) {
  for (const auto* areas : {&warning.prefectures, &warning.municipalities}) {
    for (const AshWarningArea& area : *areas) {
      if (area.level != AshLevel::none)
        add_warned(out, Hazard::ash, {area.code, area.name}, area.level);
    }
  }
}

/// In a warning's own telegram, a kind that is not known counts as a warning.
void add_volcano_areas(std::vector<AreaWarning>& out, const VolcanoReport& report,
                       TelegramType type) {
  const bool is_warning_type =
      type == TelegramType::volcano_warning || type == TelegramType::volcano_marine_warning;
  std::optional<VolcanoAlert> highest;
  for (const auto& [site, state] : report.volcanoes) {
    if (!state.kind.is_warning.value_or(is_warning_type)) continue;
    add_warned(out, Hazard::volcano, {site.code, site.name}, state.kind.alert);
    highest = std::max(highest, state.kind.alert);
  }
  for (const auto* areas : {&report.municipalities, &report.sea_areas}) {
    for (const VolcanoArea& area : *areas) {
      if (area.state.kind.is_warning.value_or(is_warning_type))
        add_warned(out, Hazard::volcano, {area.code, area.name}, highest);
    }
  }
}

}  // namespace

std::vector<AreaWarning> warned_areas_of(const Telegram& telegram) {
  std::vector<AreaWarning> out;
  if (const auto* eew = telegram.as<Eew>()) add_regions(out, *eew);
  if (const auto* tsunami = telegram.as<Tsunami>()) add_coasts(out, *tsunami);
  if (const auto* report = telegram.as<VolcanoReport>())
    add_volcano_areas(out, *report, telegram.header.type);
  if (const auto* warning = telegram.as<AshWarning>()) add_ash_areas(out, *warning);
  return out;
}

}  // namespace denbun
