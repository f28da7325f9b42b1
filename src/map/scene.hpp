#pragma once

#include <optional>
#include <vector>

#include <denbun/place.hpp>
#include <denbun/tracker.hpp>

#include "map/shape.hpp"

// What there is to put on a map, in no language and no format.

namespace denbun::map {

struct Spot {
  Position position;
  Datum datum = Datum::world;
};

/// Of a located source only.
struct Epicentre {
  CodeName name;
  std::optional<CodeName> detailed_name;
  std::optional<Spot> spot;
  Depth depth;
  Magnitude magnitude;
  std::optional<Time> origin_time;
};

struct ShakenRegion {
  CodeName area;
  IntensityRange intensity;
  std::optional<LongPeriodRange> long_period;
  bool is_observed = false;
  bool is_warning = false;
};

struct Coast {
  CodeName area;
  std::optional<TsunamiForecast> forecast = {};
  std::optional<HighestWave> observed = {};
  std::optional<HighestWave> estimated = {};
};

struct VolcanoMark {
  CodeName area;
  std::optional<Spot> spot;
  std::optional<VolcanoKind> kind;
  std::vector<CodeName> municipalities = {};  ///< Under its warning.
};

struct AshFall {
  AshZone zone;
  Time start;
  Time end;

  [[nodiscard]] Shape shape() const;
};

/// A prefecture or a municipality.
struct AshArea {
  CodeName area;
  std::optional<AshLevel> level;

  [[nodiscard]] bool is_prefecture() const { return area.code.size() == 2; }
};

struct Scene {
  std::vector<Epicentre> epicentres;
  std::vector<ShakenRegion> regions;
  std::vector<Coast> coasts;
  std::vector<VolcanoMark> volcanoes;
  std::vector<AshFall> ash_falls;
  std::vector<AshArea> ash_areas;
  std::vector<InForce> megaquakes;
  std::optional<IntensityRange> max_intensity;  ///< Of one telegram, which may name no region.
  bool has_unlocated_source = false;            ///< A placeholder, which is left out.
};

/// Its summit, for when no telegram says. Empty for a few.
std::optional<Spot> known_spot_of(const CodeName& volcano);

Scene scene_of(const Telegram& telegram);

/// A tracker's state, for one status.
struct Moment {
  Situation situation;
  std::vector<Unit> units;
  Time now;
  Status status = Status::normal;
  std::vector<InForce> recent = {};
};

/// What is in force; the earthquakes behind it; and the earthquakes, eruptions and ash forecasts of the last hour.
Scene scene_of(const Moment& moment, const std::vector<Place>& places);

}  // namespace denbun::map
