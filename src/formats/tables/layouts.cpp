// Turns a telegram into rows of earthquakes, intensities, waves or eruptions.
#include "tables/layouts.hpp"

#include <array>

#include "code_tables/stations.hpp"
#include "tables/csv.hpp"

namespace denbun::tables {
namespace {

/// A word that denbun does not know is given as written.
template <class Enum>
std::string_view word_of(const std::optional<Term<Enum>>& term) {
  if (!term) return "";
  return term->value ? to_string(*term->value) : term->text;
}

template <class State>
std::string_view unless_unknown(State state) {
  return state == State::unknown ? "" : to_string(state);
}

std::string source_row(const CodeName& epicenter, const SourceValues& values) {
  const Coordinate& coordinate = values.coordinate;
  const bool has_datum = coordinate.point && coordinate.datum != Datum::unstated;
  Cells cells;
  cells.time(values.origin_time).named(epicenter.code, epicenter.name);
  cells.position(coordinate.point).text(has_datum ? to_string(coordinate.datum) : "");
  cells.number(values.depth.kilometres).text(unless_unknown(values.depth.state));
  cells.number(values.magnitude.value).text(unless_unknown(values.magnitude.state));
  return cells.written();
}

std::string source_row(const Earthquake& earthquake) {
  const Hypocenter place = earthquake.hypocenter.value_or(Hypocenter{});
  const bool is_precise = place.precise && place.precise->point;
  const Coordinate& coordinate = is_precise ? *place.precise : place.coordinate;
  const Depth depth = is_precise ? place.precise_depth.value_or(place.depth) : place.depth;
  return source_row(place.epicenter,
                    {earthquake.origin_time, coordinate, depth, earthquake.magnitude});
}

/// What was observed outranks an early warning, and a located source outranks none. A placeholder
/// gives no cell at all: even its name is only that of the first station's area.
std::optional<Offer> read_earthquake(const Telegram& telegram, const CodeTables& /*codes*/) {
  enum Rank { unlocated_warning, bulletin, located_warning, observed };
  const std::string no_source = source_row({}, {});
  if (const auto* eew = telegram.as<Eew>()) {
    if (!eew->source || !eew->source->measured) return Offer{{no_source}, unlocated_warning};
    return Offer{{source_row(eew->source->epicenter, *eew->source->measured)}, located_warning};
  }
  const auto offer_of = [&](const auto& report) {
    Offer offer{{no_source}, bulletin};
    if (report.earthquake) offer = {{source_row(*report.earthquake)}, observed};
    offer.max_intensity = word_of(report.max_intensity);
    // Only VXSE53 counts every station.
    offer.intensity_rank = telegram.header.type == TelegramType::hypocenter_and_intensity ? 1 : 0;
    return offer;
  };
  if (const auto* report = telegram.as<EarthquakeReport>()) return offer_of(*report);
  if (const auto* report = telegram.as<LongPeriodReport>()) return offer_of(*report);
  return std::nullopt;
}

std::optional<Offer> read_intensities(const Telegram& telegram, const CodeTables& codes) {
  const auto* report = telegram.as<EarthquakeReport>();
  if (report == nullptr) return std::nullopt;
  Offer offer;
  for (const ObservedPrefecture& prefecture : report->prefectures) {
    for (const ObservedRegion& region : prefecture.regions) {
      for (const ObservedCity& city : region.cities) {
        Cells place;
        place.time(report->earthquake ? report->earthquake->origin_time : std::nullopt);
        place.named(prefecture.code, prefecture.name).named(region.code, region.name);
        place.named(city.code, city.name);
        for (const ObservedStation& station : city.stations) {
          const Shaking& shaking = station.shaking;
          Cells cells = place;
          cells.named(station.code, station.name);
          cells.text(shaking.is_unreported ? "" : word_of(shaking.intensity));
          cells.flag(shaking.is_unreported);
          cells.position(station_position(codes, "intensity_station", station.code));
          offer.rows.push_back(cells.written());
        }
      }
    }
  }
  return offer;
}

std::string words_of(const WaveConditions& conditions) {
  std::string words;
  for (const Term<WaveCondition>& word : conditions.words) {
    if (!words.empty()) words += ' ';
    words += word_of(std::optional(word));
  }
  return words;
}

std::optional<Offer> read_waves(const Telegram& telegram, const CodeTables& codes) {
  const auto* tsunami = telegram.as<Tsunami>();
  // The times of high tide come under the same title, and withdraw no observation.
  if (tsunami == nullptr || tsunami->observations.empty()) return std::nullopt;
  Offer offer;
  for (const TsunamiObservation& observation : tsunami->observations) {
    const CodeName coast = observation.coast.value_or(CodeName{});
    for (const TsunamiStation& gauge : observation.stations) {
      const HighestWave highest = gauge.highest_wave.value_or(HighestWave{});
      const TsunamiHeight height = highest.height.value_or(TsunamiHeight{});
      const bool is_stated = height.qualifier != HeightQualifier::unstated;
      Cells cells;
      cells.named(coast.code, coast.name).named(gauge.code, gauge.name);
      cells.flag(!observation.coast).time(gauge.first_wave.arrival_time);
      cells.text(word_of(gauge.first_wave.initial)).time(highest.time).number(height.metres);
      cells.text(is_stated ? to_string(height.qualifier) : "").flag(height.is_rising);
      cells.text(words_of(highest.conditions));
      cells.position(station_position(codes, "tide_station", gauge.code));
      offer.rows.push_back(cells.written());
    }
  }
  return offer;
}

void add_eruption_time(Cells& cells, const Header& header, const Eruption& eruption) {
  if (eruption.time) {
    cells.time(eruption.time->time).text(word_of(eruption.time->precision));
    return;
  }
  const std::optional<TimePrecision> precision = header.target_time_precision();
  cells.time(header.target_time).text(precision ? to_string(*precision) : "");
}

void add_plume(Cells& cells, const Plume& plume) {
  const PlumeHeight& top = plume.above_crater;
  cells.number(top.height.unit == "m" ? top.height.value : std::nullopt);
  cells.text(unless_unknown(top.state.value_or(PlumeState::unknown)));
  cells.text(word_of(plume.drift.heading));
}

std::optional<Offer> read_eruption(const Telegram& telegram, const CodeTables& /*codes*/) {
  const auto* report = telegram.as<VolcanoReport>();
  if (report == nullptr) return std::nullopt;
  const Eruption eruption = report->eruption.value_or(Eruption{});
  Offer offer;
  // The observation has more than the bulletin.
  offer.rank = telegram.header.type == TelegramType::eruption_observation ? 1 : 0;
  for (const Volcano& volcano : report->volcanoes) {
    const VolcanoSite& site = volcano.site;
    const VolcanoKind& kind = volcano.state.kind;
    Cells cells;
    add_eruption_time(cells, telegram.header, eruption);
    cells.named(site.code, site.name).text(site.crater_name.value_or(""));
    cells.position(site.position ? site.position->point : std::nullopt);
    cells.text(kind.phenomenon ? to_string(*kind.phenomenon) : kind.name).flag(kind.is_presumed);
    add_plume(cells, eruption.colored_plume.value_or(Plume{}));
    offer.rows.push_back(cells.written());
  }
  return offer;
}

constexpr auto all_layouts = std::to_array<Layout>(
    {{.name = "earthquakes",
      .types = "VXSE43 VXSE44 VXSE45 VXSE51 VXSE52 VXSE53 VXSE61 VXSE62",
      .columns = "origin_time,epicenter_code,epicenter,latitude,longitude,datum,depth_km,"
                 "depth_state,magnitude,magnitude_state",
      .read = read_earthquake,
      .adds_max_intensity = true},
     {.name = "intensities",
      .types = "VXSE53",
      .columns = "origin_time,prefecture_code,prefecture,region_code,region,city_code,city,"
                 "station_code,station,intensity,unreported,latitude,longitude",
      .read = read_intensities},
     {.name = "waves",
      .types = "VTSE51 VTSE52",
      .columns = "coast_code,coast,station_code,station,offshore,first_arrival,initial,"
                 "highest_time,height_m,height_qualifier,rising,condition,latitude,longitude",
      .read = read_waves,
      .keeps_types_apart = true},
     {.name = "eruptions",
      .types = "VFVO52 VFVO56",
      .columns = "time,time_precision,volcano_code,volcano,crater,latitude,longitude,phenomenon,"
                 "presumed,plume_height_m,plume_state,plume_direction",
      .read = read_eruption}});

}  // namespace

std::span<const Layout> layouts() { return all_layouts; }

}  // namespace denbun::tables
