// Writes observed shaking in dmdata.jp's JSON.
#include <algorithm>

#include "json/parts.hpp"
#include "model/nameless.hpp"
#include "model/vocabulary.hpp"

namespace denbun::json {
namespace {

template <class Place>
void put_area(Writer& out, const Place& place) {
  put_code_name(out, place);
  put_term(out, "maxInt", place.shaking.intensity);
  put_term(out, "maxLgInt", place.shaking.long_period);
  put_term(out, "revise", place.shaking.revision);
  if (place.shaking.is_unreported) out.put("condition", vocabulary::unreported);
}

void put_sva(Writer& out, const std::optional<Decimal>& sva) {
  if (!sva) return;
  out.key("sva").object([&] {
    out.put("unit", "cm/s");
    put_value(out, sva);
  });
}

void put_band(Writer& out, const PeriodBand& band) {
  out.key("periodicBand").object([&] {
    out.put("unit", "秒台");
    out.put_or_null("value", band.seconds ? std::to_string(*band.seconds) : "");
  });
  put_term(out, "lgInt", band.long_period);
  put_sva(out, band.sva);
}

void put_station(Writer& out, const ObservedStation& station) {
  const Shaking& shaking = station.shaking;
  put_code_name(out, station);
  if (shaking.is_unreported) {
    out.put("int", "!5-");
  } else {
    put_term(out, "int", shaking.intensity);
  }
  put_term(out, "lgInt", shaking.long_period);
  put_sva(out, station.sva);
  if (shaking.long_period)
    out.key("prePeriods").objects(station.bands, [&](const PeriodBand& band) {
      put_band(out, band);
    });
  put_term(out, "revise", shaking.revision);
  if (shaking.is_unreported) out.put("condition", vocabulary::unreported);
}

/// dmdata.jp's order: strongest first, the unreported last, and by code among equals.
/// In VXSE62 stations go by long-period class, and the other levels by code alone.
template <class Place>
void sort_places(std::vector<const Place*>& places, bool is_long_period) {
  const auto rank = [](const auto& step) {
    return step && step->value ? static_cast<int>(*step->value) : -1;
  };
  std::ranges::stable_sort(places, {}, [&](const Place* place) {
    const int long_period =
        std::is_same_v<Place, ObservedStation> ? rank(place->shaking.long_period) : 0;
    return std::pair<int, std::string_view>(
        is_long_period ? -long_period : -rank(place->shaking.intensity), place->code);
  });
}

/// dmdata.jp lists each level by itself, where JMA nests them.
void put_levels(Writer& out, const std::vector<ObservedPrefecture>& nested, TelegramType type) {
  std::vector<const ObservedPrefecture*> prefectures;
  std::vector<const ObservedRegion*> regions;
  std::vector<const ObservedCity*> cities;
  std::vector<const ObservedStation*> stations;
  for (const ObservedPrefecture& prefecture : nested) {
    const bool is_lost = out.is_damaged() && is_nameless(prefecture);
    if (!is_lost) prefectures.push_back(&prefecture);
    for (const ObservedRegion& region : prefecture.regions) regions.push_back(&region);
  }
  for (const ObservedRegion* region : regions) {
    for (const ObservedCity& city : region->cities) {
      cities.push_back(&city);
      for (const ObservedStation& station : city.stations) stations.push_back(&station);
    }
    for (const ObservedStation& station : region->stations) stations.push_back(&station);
  }

  const bool is_long_period = type == TelegramType::long_period_observation;
  sort_places(prefectures, is_long_period);
  sort_places(regions, is_long_period);
  sort_places(cities, is_long_period);
  sort_places(stations, is_long_period);

  out.key("prefectures").objects(prefectures, [&](const ObservedPrefecture* prefecture) {
    put_area(out, *prefecture);
  });
  out.key("regions").objects(regions,
                             [&](const ObservedRegion* region) { put_area(out, *region); });
  if (type == TelegramType::hypocenter_and_intensity || !cities.empty()) {
    out.key("cities").objects(cities, [&](const ObservedCity* city) { put_area(out, *city); });
  }
  if (type != TelegramType::intensity_bulletin || !stations.empty()) {
    out.key("stations").objects(stations, [&](const ObservedStation* station) {
      put_station(out, *station);
    });
  }
}

template <class Report, class Maxima>
void put_report(Writer& out, const Report& report, const Telegram& telegram,
                Maxima put_other_maxima) {
  if (report.earthquake)
    out.key("earthquake").object([&] { put_earthquake(out, *report.earthquake); });
  if (report.max_intensity || !report.prefectures.empty()) {
    out.key("intensity").object([&] {
      put_term(out, "maxInt", report.max_intensity);
      put_other_maxima();
      put_levels(out, report.prefectures, telegram.header.type);
    });
  }
  out.put_if("text", telegram.text);
  put_comments(out, telegram.comments, telegram.header.type != TelegramType::hypocenter_update);
}

}  // namespace

void put_body(Writer& out, const EarthquakeReport& report, const Telegram& telegram) {
  put_report(out, report, telegram, [] {});
}

void put_body(Writer& out, const LongPeriodReport& report, const Telegram& telegram) {
  put_report(out, report, telegram, [&] {
    put_term(out, "maxLgInt", report.max_long_period);
    put_term(out, "lgCategory", report.category);
  });
}

}  // namespace denbun::json
