#include "c/summary.hpp"

#include <denbun/situation.hpp>

#include "code_tables/areas.hpp"
#include "json/writer.hpp"
#include "model/levels.hpp"
#include "model/reach.hpp"

namespace denbun::c {
namespace {

using json::Writer;

void put_intensity(Writer& out, std::string_view name, const std::optional<IntensityRange>& range) {
  if (!range) return out.key(name).null();
  out.key(name).object([&] {
    Intensity reachable = Intensity::seven;
    while (reachable > Intensity::zero && !range->may_reach(reachable))
      reachable = static_cast<Intensity>(static_cast<int>(reachable) - 1);
    out.put_or_null("from", range->from.value ? to_string(*range->from.value) : "");
    out.put_or_null("to", range->to.value ? to_string(*range->to.value) : "");
    out.put("mayReach", to_string(reachable));
  });
}

template <class Level>
void put_warned(Writer& out, Hazard hazard, const CodeName& area, std::optional<Level> level,
                const std::optional<IntensityRange>& intensity = std::nullopt) {
  out.object([&] {
    out.put("hazard", to_string(hazard));
    out.put("code", area.code);
    out.put("name", area.name);
    out.put("level", level ? level_word(*level) : "unknown");
    put_intensity(out, "intensity", intensity);
  });
}

/// In a warning's own telegram, a kind that is not known counts as a warning.
void put_volcano_areas(Writer& out, const VolcanoReport& report, TelegramType type) {
  const bool is_warning_type = type == TelegramType::volcano_warning || type == TelegramType::volcano_marine_warning;
  std::optional<VolcanoAlert> highest;
  for (const auto& [site, state] : report.volcanoes) {
    if (!state.kind.is_warning.value_or(is_warning_type)) continue;
    put_warned(out, Hazard::volcano, {site.code, site.name}, state.kind.alert);
    highest = std::max(highest, state.kind.alert);
  }
  for (const auto* areas : {&report.municipalities, &report.sea_areas}) {
    for (const VolcanoArea& area : *areas) {
      if (area.state.kind.is_warning.value_or(is_warning_type))
        put_warned(out, Hazard::volcano, {area.code, area.name}, highest);
    }
  }
}

void put_warned_areas(Writer& out, const Telegram& telegram) {
  if (const auto* eew = telegram.as<Eew>()) {
    for (const EewRegion& region : eew->warned())
      put_warned(out, Hazard::shaking, AreaTable::regions().identify(region.code, region.name), region.level,
                 region.intensity);
  } else if (const auto* tsunami = telegram.as<Tsunami>()) {
    for (const TsunamiForecast& coast : tsunami->forecasts) {
      if (coast.level && coast.level < TsunamiLevel::advisory) continue;
      for (const CodeName& member : AreaTable::coasts().members(coast.code, coast.name))
        put_warned(out, Hazard::tsunami, member, coast.level);
    }
  } else if (const auto* report = telegram.as<VolcanoReport>()) {
    put_volcano_areas(out, *report, telegram.header.type);
  } else if (const auto* warning = telegram.as<AshWarning>()) {
    for (const auto* areas : {&warning->prefectures, &warning->municipalities}) {
      for (const AshWarningArea& area : *areas) {
        if (area.level != AshLevel::none) put_warned(out, Hazard::ash, {area.code, area.name}, area.level);
      }
    }
  }
}

}  // namespace

std::string summary_of(const Telegram& telegram) {
  Writer out;
  out.object([&] {
    out.put_or_null("type", to_string(telegram.header.type));
    out.key("real").boolean(telegram.header.is_real());
    out.key("cancelled").boolean(telegram.header.is_cancellation());
    out.key("damaged").boolean(!telegram.damage.empty());
    out.key("whole").boolean(telegram.is_whole());
    put_intensity(out, "maxIntensity", max_intensity_of(telegram));
    out.key("warnedAreas").array([&] { put_warned_areas(out, telegram); });
  });
  return out.text();
}

}  // namespace denbun::c
