// Lays out an early warning.
#include <algorithm>
#include <functional>
#include <set>
#include <tuple>

#include "model/reach.hpp"
#include "show/families.hpp"

namespace denbun::show {
namespace {

/// Early estimates from one or two stations are often far off.
void add_accuracy(Page& page, const Accuracy& accuracy) {
  std::string caution;
  if (accuracy.epicenter == LocationMethod::one_station)
    caution = page.say("1観測点による推定。大きく変わることがあります",
                       "estimated from one station; it may change greatly");
  if (accuracy.epicenter == LocationMethod::two_stations)
    caution = page.say("2観測点による推定。大きく変わることがあります",
                       "estimated from two stations; it may change greatly");
  page.fact("精度", "Accuracy", caution, Tone::caution);
}

void add_source(Page& page, const EewSource& source) {
  const std::string place = page.name("epicenter", source.epicenter);
  if (const auto& values = source.measured) {
    page.fact("震源", "Source",
              joined({place, position_text(values->coordinate), depth_text(page, values->depth),
                      magnitude_text(page, values->magnitude)}));
    if (values->origin_time) page.fact("発生", "Origin", date_time(*values->origin_time) + " JST");
    if (source.accuracy) add_accuracy(page, *source.accuracy);
    return;
  }
  // The placeholders are not printed: they would be read as measurements.
  page.fact(
      "検知", "Detected",
      joined({place, source.detection_time ? date_time(*source.detection_time) + " JST" : ""}));
}

void add_warned(Page& page, const char* japanese, const char* english, std::string_view table,
                const std::vector<WarnedArea>& areas) {
  std::vector<std::string> names;
  names.reserve(areas.size());
  for (const WarnedArea& area : areas)
    names.push_back(page.name(table, area) + (area.is_new ? page.say("(新)", " (new)") : ""));
  add_names(page, japanese, english, names, Tone::danger);
}

std::string arrival_text(const Page& page, const EewRegion& region) {
  if (region.is_plum() && !region.plum_prediction_time) return "PLUM";
  if (region.is_plum())
    return page.say("PLUM (予測時刻 {1})", "PLUM (predicted at {1})",
                    {Page::clock(region.plum_prediction_time)});
  if (region.arrival == Arrival::arrived) return page.say("到達と推測", "presumed arrived");
  return region.arrival_time ? Page::clock(region.arrival_time) : page.say("不明", "unknown");
}

void add_stations(Page& page, std::vector<RealtimeStation> stations) {
  std::ranges::stable_sort(stations, std::greater{}, [](const RealtimeStation& station) {
    return station.instrumental ? std::optional(station.instrumental->value) : std::nullopt;
  });
  std::vector<TonedRow> rows;
  for (const RealtimeStation& station : stations) {
    const Term<Intensity> intensity = station.intensity.value_or(Term<Intensity>{});
    rows.push_back({{page.name("realtime_station", station), intensity_text(page, intensity),
                     station.instrumental ? station.instrumental->text : ""},
                    tone_of(intensity.value)});
  }
  page.table({page.say("観測点", "Station"), page.say("震度", "Intensity"),
              page.say("計測震度", "Instrumental")},
             rows);
}

}  // namespace

void add_regions(Page& page, std::string_view table, std::vector<EewRegion> regions) {
  std::ranges::stable_sort(regions, std::greater{}, [](const EewRegion& region) {
    return std::tuple(region.is_warning(), region.intensity.highest_stated(),
                      region.intensity.is_open(), region.intensity.from.value);
  });
  std::vector<TonedRow> rows;
  rows.reserve(regions.size());
  for (const EewRegion& region : regions) {
    std::string level = page.word("不明");
    if (region.level == EewLevel::warning) level = page.say("警報", "warning");
    if (region.level == EewLevel::forecast) level = page.say("予報", "forecast");
    rows.push_back({{page.name(table, region), range_text(page, region.intensity),
                     range_text(page, region.long_period), level, arrival_text(page, region)},
                    region.is_warning() ? Tone::danger : Tone::plain});
  }
  page.table(
      {page.say("地域", "Region"), page.say("予測震度", "Intensity"),
       page.say("長周期", "Long-period"), page.say("種別", "Level"), page.say("主要動", "Arrival")},
      rows);
}

void add_source_banner(Page& page, const EewSource& source) {
  if (source.method == SourceMethod::assumed) {
    page.banner(page.say("仮定震源要素 ASSUMED HYPOCENTRE: PLUM法のみ。震源と規模は不明",
                         "ASSUMED HYPOCENTRE: PLUM only; the source and its size are not known"));
  } else if (source.method == SourceMethod::level) {
    page.banner(page.say(
        "レベル法 LEVEL METHOD: 1観測点で強い揺れ。震源と規模は不明",
        "LEVEL METHOD: strong motion at one station; the source and its size are not known"));
  } else if (source.method == SourceMethod::unrecognised) {
    page.banner(joined({page.say("震源の種別が不明", "UNRECOGNISED KIND OF SOURCE"),
                        source.condition.value_or("")},
                       ": "));
  }
}

void add_body(Page& page, const Eew& eew) {
  if (eew.source) add_source(page, *eew.source);
  if (eew.max_intensity)
    page.fact("最大予測震度", "Max intensity", range_text(page, *eew.max_intensity),
              tone_of(eew.max_intensity->highest_stated()));
  page.fact("長周期階級", "Long-period", range_text(page, eew.max_long_period));
  add_warned(page, "警報(地方)", "Warned districts", "eew_district", eew.warned_districts);
  add_warned(page, "警報(府県)", "Warned prefectures", "eew_prefecture", eew.warned_prefectures);
  add_regions(page, "region", all_regions(eew));
  add_regions(page, "eew_municipality", eew.municipality_forecasts);
  add_regions(page, "intensity_station", eew.station_forecasts);
  add_stations(page, eew.stations);
}

}  // namespace denbun::show
