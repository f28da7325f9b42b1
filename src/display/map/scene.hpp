// What there is to put on a map, in no language and no format.
#pragma once

#include <optional>
#include <vector>

#include <denbun/place.hpp>
#include <denbun/tracker.hpp>

#include "code_tables/areas.hpp"
#include "map/shape.hpp"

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

struct ShakenTown {
  CodeName area;
  IntensityRange intensity;
};

struct ShakenRegion {
  CodeName area;
  IntensityRange intensity;
  std::optional<LongPeriodRange> long_period;
  bool is_observed = false;
  bool is_warning = false;
  std::vector<ShakenTown> towns = {};  ///< Only VXSE53 has them.
  std::string event_id = {};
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
  std::vector<TownResponse> responses = {};   ///< What it asks of them.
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

  [[nodiscard]] bool is_prefecture() const { return is_prefecture_code(area.code); }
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
  Situation nationwide = {};  ///< `situation` is narrowed to the chosen places, and this is not.
};

Moment moment_of(const Tracker& tracker, Time now, Status status, const std::vector<Place>& places);

/// What is in force; the earthquakes behind it; and the earthquakes, eruptions and ash forecasts of
/// the last hour. With no places, it is of the whole country.
Scene scene_of(const Moment& moment, const std::vector<Place>& places);

}  // namespace denbun::map
