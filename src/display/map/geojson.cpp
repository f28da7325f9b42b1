// Writes one GeoJSON feature for each thing in a scene.
#include "map/geojson.hpp"

#include <array>

#include "code_tables/stations.hpp"
#include "map/geometry.hpp"
#include "map/land.hpp"
#include "map/scene.hpp"
#include "support/text.hpp"

namespace denbun::map {
namespace {

using json::Writer;

template <class Level>
void put_level(Writer& out, const std::optional<Level>& level) {
  out.put("level", level ? to_string(*level) : "unknown");
}

template <class Scale>
void put_bounds(Writer& out, const std::string& name, const Range<Scale>& range) {
  const std::optional<Scale> highest = range.highest_stated();
  out.put_or_null(name, highest ? to_string(*highest) : "");
  out.put_or_null(name + "From", range.from.text);
  out.put_or_null(name + "To", range.to.text);
}

void put_wave(Writer& out, const std::string& name, const std::optional<HighestWave>& wave) {
  if (!wave || !wave->height) return;
  if (wave->height->metres) out.key(name).number(text::format_number(wave->height->metres->value));
  out.put(name + "Qualifier", to_string(wave->height->qualifier));
}

void put_names(Writer& out, std::string_view name, const std::vector<CodeName>& areas) {
  out.key(name).array([&] {
    for (const CodeName& area : areas) out.string(area.name);
  });
}

void put_fall(Writer& out, const AshFall& fall) {
  out.put("level", fall.zone.kind.fall ? to_string(*fall.zone.kind.fall) : "unknown");
  out.put("start", to_jst_string(fall.start));
  out.put("end", to_jst_string(fall.end));
}

/// Every feature says what its telegram is, so that none can be taken from a drill unawares.
class Features {
 public:
  Features(const Telegram& telegram, const Atlas& atlas) : telegram_(telegram), atlas_(atlas) {}

  template <class Geometry, class Properties>
  void add(std::string_view kind, const CodeName& area, const Geometry& geometry,
           Properties put_properties) {
    Writer out;
    out.object([&] {
      out.put("type", "Feature");
      out.key("properties").object([&] {
        out.put("kind", kind);
        out.put_or_null("code", area.code);
        out.put_or_null("name", area.name);
        put_properties(out);
        put_telegram(out);
      });
      put_geometry(out, geometry);
    });
    lines.push_back(out.text());
  }

  template <class Properties>
  void add_spot(std::string_view kind, const CodeName& area, const std::optional<Spot>& spot,
                Properties put_properties) {
    add(kind, area, spot ? std::optional(spot->position) : std::nullopt, [&](Writer& out) {
      if (spot) out.put("datum", to_string(spot->datum));
      put_properties(out);
    });
  }

  template <class Properties>
  void add_area(std::string_view kind, Layer layer, const CodeName& area,
                Properties put_properties) {
    const AreaKey key = layer == Layer::municipality ? town_key(area) : AreaKey(layer, area.code);
    if (!key.second.empty() && atlas_.contains(key))
      return add(kind, area, atlas_.at(key), put_properties);
    if (const std::optional<Shape> parts = given_parts_of(key, atlas_))
      return add(kind, area, *parts, put_properties);
    const std::optional<Extent> extent = extent_of(key);
    add(kind, area, extent ? std::optional(extent->point) : std::nullopt, put_properties);
  }

  std::vector<std::string> lines;

 private:
  void put_telegram(Writer& out) const {
    const Header& header = telegram_.header;
    out.put_or_null("telegram", to_string(header.type));
    out.put("title", header.title);
    out.put("status", header.status.text);
    out.key("real").boolean(header.is_real());
    out.key("cancelled").boolean(header.is_cancellation());
    out.key("damaged").boolean(!telegram_.damage.empty());
    out.put_or_null("eventId", header.event_ids.empty() ? "" : header.event_ids.front());
    out.put_or_null("serialNo", header.serial);
    out.put_or_null("reportDateTime",
                    header.is_report_time_lost ? "" : to_jst_string(header.report_time));
  }

  const Telegram& telegram_;
  const Atlas& atlas_;
};

std::string_view level_of_region(const ShakenRegion& region) {
  if (region.is_observed) return "observed";
  return region.is_warning ? "warning" : "forecast";
}

void add_regions(Features& features, const Scene& scene) {
  for (const ShakenRegion& region : scene.regions) {
    features.add_area("region", Layer::region, region.area, [&](Writer& out) {
      out.put("level", level_of_region(region));
      put_bounds(out, "intensity", region.intensity);
      if (region.long_period) put_bounds(out, "longPeriod", *region.long_period);
    });
  }
}

void add_coasts(Features& features, const Scene& scene) {
  for (const Coast& coast : scene.coasts) {
    features.add_area("coast", Layer::coast, coast.area, [&](Writer& out) {
      if (coast.forecast) put_level(out, coast.forecast->level);
      if (coast.forecast) put_wave(out, "height", coast.forecast->highest_wave);
      put_wave(out, "observedHeight", coast.observed);
      put_wave(out, "estimatedHeight", coast.estimated);
    });
  }
}

void add_epicentres(Features& features, const Scene& scene) {
  constexpr std::array magnitude_states = {"unknown", "measured", "above_eight"};
  constexpr std::array depth_states = {"unknown", "very_shallow", "measured", "very_deep"};
  for (const Epicentre& source : scene.epicentres) {
    features.add_spot("epicenter", source.name, source.spot, [&](Writer& out) {
      if (source.magnitude.value)
        out.key("magnitude").number(text::format_number(source.magnitude.value->value));
      if (source.depth.kilometres)
        out.key("depth").number(text::format_number(*source.depth.kilometres));
      out.put("magnitudeState",
              magnitude_states.at(static_cast<std::size_t>(source.magnitude.state)));
      out.put("depthState", depth_states.at(static_cast<std::size_t>(source.depth.state)));
      if (source.origin_time) out.put("originTime", to_jst_string(*source.origin_time));
    });
  }
}

void add_volcanoes(Features& features, const Scene& scene) {
  for (const AshArea& area : scene.ash_areas)
    features.add_area("ash_area", area.is_prefecture() ? Layer::prefecture : Layer::municipality,
                      area.area, [&](Writer& out) { put_level(out, area.level); });
  for (const AshFall& fall : scene.ash_falls) {
    features.add("ash_fall", {fall.zone.kind.code, fall.zone.kind.name}, fall.shape(),
                 [&](Writer& out) {
                   put_fall(out, fall);
                   put_names(out, "municipalities", fall.zone.municipalities);
                 });
  }
  for (const VolcanoMark& volcano : scene.volcanoes) {
    features.add_spot("volcano", volcano.area, volcano.spot, [&](Writer& out) {
      if (!volcano.kind) return;
      out.put("state", volcano.kind->name);
      if (volcano.kind->alert) put_level(out, volcano.kind->alert);
      if (volcano.kind->level) out.put("alertLevel", std::to_string(*volcano.kind->level));
      put_names(out, "municipalities", volcano.municipalities);
    });
  }
}

void add_municipalities(Features& features, const Scene& scene) {
  const auto add = [&](const CodeName& town, Hazard hazard, const auto& put_properties) {
    features.add_area("municipality", Layer::municipality, town, [&](Writer& out) {
      out.put("hazard", to_string(hazard));
      put_properties(out);
    });
  };
  for (const ShakenRegion& region : scene.regions) {
    for (const ShakenTown& town : region.towns) {
      add(town.area, Hazard::shaking, [&](Writer& out) {
        out.put("level", "observed");
        put_bounds(out, "intensity", town.intensity);
      });
    }
  }
  for (const VolcanoMark& volcano : scene.volcanoes) {
    for (const TownResponse& town : volcano.responses)
      add(town.municipality, Hazard::volcano,
          [&](Writer& out) { out.put("level", to_string(town.response)); });
  }
  for (const AshFall& fall : scene.ash_falls) {
    for (const CodeName& town : fall.zone.municipalities)
      add(town, Hazard::ash, [&](Writer& out) { put_fall(out, fall); });
  }
}

void put_shaking(Writer& out, const Shaking& shaking) {
  const bool has_intensity = shaking.intensity && !shaking.is_unreported;
  out.put("hazard", to_string(Hazard::shaking));
  out.put_or_null("intensity", has_intensity ? shaking.intensity->text : "");
  out.key("unreported").boolean(shaking.is_unreported);
  if (shaking.long_period) out.put("longPeriod", shaking.long_period->text);
}

void add_stations(Features& features, const Telegram& telegram, const CodeTables& codes) {
  const auto add = [&](std::string_view table, const auto& station, const auto& put_properties) {
    const std::optional<Point> point = station_position(codes, table, station.code);
    if (!point) return;
    const std::optional<Position> position = Position{point->longitude, point->latitude};
    features.add("station", {station.code, station.name}, position, put_properties);
  };
  const auto add_shaken = [&](std::string_view table, const std::vector<ObservedStation>& all) {
    for (const ObservedStation& station : all)
      add(table, station, [&](Writer& out) { put_shaking(out, station.shaking); });
  };
  const auto add_prefectures = [&](const std::vector<ObservedPrefecture>& prefectures) {
    for (const ObservedPrefecture& prefecture : prefectures) {
      for (const ObservedRegion& region : prefecture.regions) {
        add_shaken("long_period_station", region.stations);
        for (const ObservedCity& city : region.cities)
          add_shaken("intensity_station", city.stations);
      }
    }
  };
  if (const auto* report = telegram.as<EarthquakeReport>()) add_prefectures(report->prefectures);
  if (const auto* report = telegram.as<LongPeriodReport>()) add_prefectures(report->prefectures);
  const auto* tsunami = telegram.as<Tsunami>();
  if (tsunami == nullptr) return;
  for (const TsunamiObservation& observation : tsunami->observations) {
    for (const TsunamiStation& gauge : observation.stations) {
      add("tide_station", gauge, [&](Writer& out) {
        out.put("hazard", to_string(Hazard::tsunami));
        put_wave(out, "observedHeight", gauge.highest_wave);
      });
    }
  }
}

}  // namespace

std::vector<std::string> features_of(const Telegram& telegram, const Atlas& atlas,
                                     const CodeTables& codes) {
  const Scene scene = scene_of(telegram);
  Features features(telegram, atlas);
  add_regions(features, scene);
  add_coasts(features, scene);
  add_epicentres(features, scene);
  add_volcanoes(features, scene);
  add_municipalities(features, scene);
  add_stations(features, telegram, codes);
  // A cancellation, above all, must not vanish.
  if (features.lines.empty()) features.add_spot("telegram", {}, std::nullopt, [](Writer&) {});
  return std::move(features.lines);
}

}  // namespace denbun::map
