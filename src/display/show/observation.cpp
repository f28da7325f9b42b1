// Lays out observed intensities and long-period classes.
#include <algorithm>
#include <functional>
#include <map>

#include "show/families.hpp"

namespace denbun::show {
namespace {

std::optional<Intensity> measured(const Shaking& shaking) {
  return shaking.intensity ? shaking.intensity->value : std::nullopt;
}

/// An unreported place ranks as 5-, the least that it is presumed to have had.
std::optional<Intensity> presumed(const Shaking& shaking) {
  return std::max(measured(shaking),
                  shaking.is_unreported ? std::optional(Intensity::five_lower) : std::nullopt);
}

/// The first few of those that had the region's intensity.
std::vector<const ObservedCity*> strongest_in(const ObservedRegion& region) {
  constexpr std::size_t most = 4;
  std::vector<const ObservedCity*> cities;
  for (const ObservedCity& city : region.cities) {
    const bool is_strongest =
        measured(city.shaking) && measured(city.shaking) == measured(region.shaking);
    if (is_strongest && cities.size() < most) cities.push_back(&city);
  }
  return cities;
}

std::string strongest_cities(const Page& page, const ObservedRegion& region) {
  std::vector<std::string> names;
  for (const ObservedCity* city : strongest_in(region)) names.push_back(page.name("city", *city));
  return joined(names, page.say(" ", "; "));
}

void list_cities(Page& page, const std::vector<const ObservedRegion*>& regions) {
  std::map<Intensity, std::vector<std::string>, std::greater<>> by_intensity;
  for (const ObservedRegion* region : regions) {
    for (const ObservedCity& city : region->cities) {
      if (const std::optional<Intensity> intensity = measured(city.shaking))
        by_intensity[*intensity].push_back(page.name("city", city));
    }
  }
  if (!by_intensity.empty()) page.line("");
  for (const auto& [intensity, names] : by_intensity) {
    const std::string step = intensity_text(page, {intensity, std::string(to_string(intensity))});
    add_names(page, "震度" + step, "Intensity " + step, names, tone_of(intensity));
  }
}

/// Says how many municipalities the table of regions does not name, so that none is thought safe.
void count_unlisted_cities(Page& page, const std::vector<const ObservedRegion*>& regions) {
  std::size_t all = 0;
  std::size_t strong = 0;
  for (const ObservedRegion* region : regions) {
    const std::vector<const ObservedCity*> shown = strongest_in(*region);
    for (const ObservedCity& city : region->cities) {
      if (!measured(city.shaking) || std::ranges::count(shown, &city) > 0) continue;
      ++all;
      if (measured(city.shaking) >= Intensity::five_lower) ++strong;
    }
  }
  if (all == 0) return;
  page.line("");
  page.line(
      page.say(
          "  ほか {1} 市町村(うち震度5弱以上 {2})は省略。--all ですべて表示します",
          "  {1} more municipalities are left out, {2} of them at 5- or more; --all lists them",
          {std::to_string(all), std::to_string(strong)}),
      strong > 0 ? Tone::danger : Tone::plain);
}

std::vector<const ObservedRegion*> regions_in(const std::vector<ObservedPrefecture>& prefectures) {
  std::vector<const ObservedRegion*> regions;
  for (const ObservedPrefecture& prefecture : prefectures) {
    for (const ObservedRegion& region : prefecture.regions) regions.push_back(&region);
  }
  return regions;
}

std::string_view table_of(PlaceKind kind) {
  if (kind == PlaceKind::prefecture) return "prefecture";
  return kind == PlaceKind::region ? "region" : "city";
}

void add_unreported(Page& page, const EarthquakeReport& report) {
  std::vector<TonedRow> rows;
  for (const ObservedPlace& place : report.at_or_above(Intensity::seven)) {
    if (!place.shaking.is_unreported) continue;
    const std::string note = place.kind == PlaceKind::station ? page.say("観測点", "station") : "";
    rows.push_back({{page.name(table_of(place.kind), place), note}, Tone::danger});
  }
  page.table({page.say("震度5弱以上と推定・未入電", "Presumed 5- or more, not yet reported"), ""},
             rows);
}

void add_regions(Page& page, const std::vector<ObservedPrefecture>& prefectures) {
  std::vector<const ObservedRegion*> regions = regions_in(prefectures);
  std::ranges::stable_sort(regions, std::greater{}, [](const ObservedRegion* region) {
    const Shaking& shaking = region->shaking;
    return std::pair(shaking.long_period ? shaking.long_period->value : std::nullopt,
                     presumed(shaking));
  });
  std::vector<TonedRow> rows;
  for (const ObservedRegion* region : regions) {
    const Shaking& shaking = region->shaking;
    rows.push_back({{page.name("region", *region),
                     shaking.long_period ? page.word(shaking.long_period->text) : "",
                     shaking.intensity ? intensity_text(page, *shaking.intensity)
                                       : page.say("未入電", "not reported"),
                     shaking.revision ? page.word(shaking.revision->text) : "",
                     strongest_cities(page, *region)},
                    tone_of(presumed(shaking))});
  }
  page.table(
      {page.say("地域", "Region"), page.say("長周期", "Long-period"), page.say("震度", "Intensity"),
       page.say("更新", "Revised"), page.say("最大の市町村", "Strongest in")},
      rows);
}

template <class Report>
void add_summary(Page& page, const Report& report) {
  if (report.earthquake) add_earthquake(page, *report.earthquake);
  if (report.max_intensity)
    page.fact("最大震度", "Max intensity", intensity_text(page, *report.max_intensity),
              tone_of(report.max_intensity->value));
}

}  // namespace

void add_body(Page& page, const EarthquakeReport& report) {
  add_summary(page, report);
  if (report.may_be_eruption) {
    page.fact(
        "種別", "Kind",
        page.say("海外の噴火の可能性(付加文を参照)", "may be an eruption abroad; see the comment"));
  } else if (report.is_distant) {
    page.fact("種別", "Kind", page.say("遠地地震", "distant earthquake"));
  }
  add_unreported(page, report);
  add_regions(page, report.prefectures);
  const std::vector<const ObservedRegion*> regions = regions_in(report.prefectures);
  if (page.lists_all() || !page.places().empty()) {
    list_cities(page, regions);
  } else {
    count_unlisted_cities(page, regions);
  }
}

void add_body(Page& page, const LongPeriodReport& report) {
  add_summary(page, report);
  if (report.max_long_period)
    page.fact("長周期階級", "Long-period", page.word(report.max_long_period->text));
  if (report.category == LongPeriodCategory::moderate_weakly_felt ||
      report.category == LongPeriodCategory::strong_weakly_felt) {
    page.fact("注意", "Note",
              page.say("震度4以下の地域でも長周期地震動を観測",
                       "long-period motion also where the intensity was 4 or less"));
  }
  add_regions(page, report.prefectures);
}

}  // namespace denbun::show
