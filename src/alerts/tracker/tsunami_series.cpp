// Keeps the logs of one tsunami, and weighs its titles against each other.

#include "tracker/tsunami_series.hpp"

#include "code_tables/areas.hpp"
#include "model/kinds.hpp"
#include "model/severity.hpp"
#include "model/tsunami_words.hpp"

namespace denbun::tracker {
namespace {

/// Where a name and a code disagree, another coast may have been meant.
bool names_coasts_plainly(const Tsunami& tsunami) {
  return std::ranges::all_of(tsunami.forecasts, [](const TsunamiForecast& coast) {
    const std::string_view code = AreaTable::coasts().code_of(coast.code, coast.name);
    const bool has_other_coasts_code =
        code != coast.code && AreaTable::coasts().with_code(coast.code) != nullptr;
    return !key_of(coast).empty() && !has_other_coasts_code;
  });
}

Log<TsunamiForecast>::State levels_of(const Filed& filed, const Tsunami& tsunami) {
  Log<TsunamiForecast>::State areas;
  for (const TsunamiForecast& forecast : tsunami.forecasts) {
    const std::vector<CodeName> members = AreaTable::coasts().members(forecast.code, forecast.name);
    for (const CodeName& member : members) {
      TsunamiForecast coast{.code = member.code,
                            .name = member.name,
                            .kind = forecast.kind,
                            .previous_kind = forecast.previous_kind,
                            .level = forecast.level,
                            .previous_level = forecast.previous_level,
                            .change = forecast.change,
                            .first_wave = forecast.first_wave,
                            .highest_wave = forecast.highest_wave,
                            .stations = {}};
      // A coast with no previous kind may have come from the headline, which is no ground for
      // lowering it.
      const bool may_lower =
          filed.may_lower(forecast.kind) && (filed.telegram.is_whole() || forecast.previous_kind);
      areas.push_back({std::move(coast), rank_of(forecast.level), may_lower});
    }
  }
  return areas;
}

bool says_all(const Filed& filed) {
  return filed.stamp.is_cancellation || filed.telegram.is_whole();
}

/// "1.2 m or more" means that the wave went past the top of the gauge's scale (manual, VTSE51's
/// MaxHeight).
bool is_off_scale(const HighestWave& wave) {
  return wave.height && wave.height->qualifier == HeightQualifier::more_than;
}

/// Whether VTSE51 may speak for the coast, against what VTSE41 says of it. Once the tsunami has
/// been lifted, only a new warning counts: it shows that a VTSE41 was missed.
bool adds_to(const Said<TsunamiForecast>& information, const Stamp& warning,
             std::optional<int> rank, bool has_ended) {
  if (has_ended && information.area.level < TsunamiLevel::advisory) return false;
  return information.stamp.second() > warning.second() && information.rank >= rank;
}

Coast with_information(const Said<TsunamiForecast>& warning,
                       const Said<TsunamiForecast>& information) {
  Coast coast{information.area, warning.since};
  const std::optional<HighestWave>& wave = coast.forecast.highest_wave;
  if (information.rank > warning.rank) {
    coast.since = information.stamp.time;
  } else if (!wave || size_of(wave) < size_of(warning.area.highest_wave)) {
    coast.forecast.highest_wave = warning.area.highest_wave;
  }
  if (!coast.forecast.first_wave) coast.forecast.first_wave = warning.area.first_wave;
  return coast;
}

}  // namespace

void TsunamiSeries::inherit(TsunamiForecast& coast, const TsunamiForecast& before) {
  if (!coast.first_wave) coast.first_wave = before.first_wave;
  if (size_of(coast.highest_wave) == 0) coast.highest_wave = before.highest_wave;
}

Said<TsunamiSeries::Wave> TsunamiSeries::said_of(const CodeName& coast, const HighestWave& wave,
                                                 const Filed& filed) {
  constexpr double highest = 1000;
  const auto millimetres = static_cast<int>(std::clamp(size_of(wave), 0.0, highest) * 1000);
  const CodeName known = AreaTable::coasts().identify(coast.code, coast.name);
  return {{known.code, known.name, wave}, millimetres, says_all(filed)};
}

void TsunamiSeries::record_levels(const Filed& filed, const Tsunami& tsunami) {
  const bool is_warning = filed.header().type == TelegramType::tsunami_warning;
  // A cancelled VTSE51 does not withdraw the warnings that it repeated.
  const bool cancels_warnings = filed.stamp.is_cancellation && is_warning;
  if (tsunami.forecasts.empty() && !cancels_warnings) return;
  const bool is_complete = says_all(filed) && names_coasts_plainly(tsunami);
  if (is_warning) {
    warnings_.add(filed, is_complete, levels_of(filed, tsunami));
  } else {
    information_.add(filed.as_reported(), is_complete, levels_of(filed, tsunami));
  }
  levels_time_ = std::max(levels_time_, filed.time);
}

void TsunamiSeries::record_observations(const Filed& filed, const Tsunami& tsunami) {
  constexpr std::size_t longest_name = 512;  // It is copied for each station.
  if (!filed.stamp.is_cancellation && tsunami.observations.empty()) return;
  Log<Wave>::State waves;
  Log<Wave>::State notable;
  for (const auto& [coast, stations] : tsunami.observations) {
    if (!coast || coast->name.size() + coast->code.size() >= longest_name) continue;
    for (const TsunamiStation& station : stations) {
      if (!station.highest_wave) continue;
      waves.push_back(said_of(*coast, *station.highest_wave, filed));
      waves.back().area.gauge = {station.code, station.name};
      if (is_important(station.highest_wave) || is_off_scale(*station.highest_wave))
        notable.push_back(waves.back());
    }
  }
  observed_.add(filed, says_all(filed), std::move(waves));
  notable_.add(filed, says_all(filed), std::move(notable));
}

void TsunamiSeries::record_offshore(const Filed& filed, const Tsunami& tsunami) {
  const Stamp newest = estimated_.newest();
  Log<Wave>::State waves;
  for (const TsunamiEstimate& estimate : tsunami.estimates) {
    if (estimate.highest_wave)
      waves.push_back(said_of({estimate.code, estimate.name}, *estimate.highest_wave, filed));
  }
  estimated_.add(filed, says_all(filed), std::move(waves));
  const bool is_stale = filed.stamp.order() < newest.order();
  if (is_stale && (newest.is_cancellation || filed.stamp.is_cancellation)) return;
  if (filed.stamp.is_cancellation) return offshore_waves_.clear();
  if (has_ended()) return;
  note_offshore_waves(tsunami, is_stale);
  if (!offshore_waves_.empty()) note_threatened_coasts(tsunami);
}

/// Keeps the waves that JMA marks as being of warning level: a gauge's highest, and a coast's
/// newest estimate.
void TsunamiSeries::note_offshore_waves(const Tsunami& tsunami, bool is_stale) {
  for (const TsunamiObservation& observation : tsunami.observations) {
    for (const TsunamiStation& station : observation.stations) {
      if (!station.signals_warning_level && !is_important(station.highest_wave)) continue;
      OffshoreWave& held = offshore_waves_[key_of(station)];
      held.area = {station.code, station.name};
      keep_higher_wave(held.wave, station.highest_wave);
    }
  }
  for (const TsunamiEstimate& estimate : tsunami.estimates) {
    const CodeName coast = AreaTable::coasts().identify(estimate.code, estimate.name);
    const bool is_held = offshore_waves_.contains(key_of(coast));
    const bool is_update = !is_stale && size_of(estimate.highest_wave) > 0;
    if (is_held ? is_update : is_important(estimate.highest_wave))
      offshore_waves_[key_of(coast)] = {coast, true, estimate.highest_wave};
  }
}

/// Waves offshore threaten the coasts that have an estimate or, with none, those that are warned.
void TsunamiSeries::note_threatened_coasts(const Tsunami& tsunami) {
  std::map<std::string, CodeName> threatened;
  const auto add = [&](const CodeName& coast) { threatened.emplace(key_of(coast), coast); };
  for (const CodeName& coast : offshore_coasts_) add(coast);
  for (const TsunamiEstimate& estimate : tsunami.estimates)
    add(AreaTable::coasts().identify(estimate.code, estimate.name));
  if (tsunami.estimates.empty()) {
    for (const Coast& coast : levels()) {
      if (is_warned(coast.forecast.level)) add({coast.forecast.code, coast.forecast.name});
    }
  }
  threatened.erase("");
  offshore_coasts_.clear();
  for (const auto& [key, coast] : threatened) offshore_coasts_.push_back(coast);
}

void TsunamiSeries::record(const Filed& filed, const Tsunami& tsunami) {
  last_time = std::max(last_time, filed.time);
  record_levels(filed, tsunami);
  if (filed.header().type == TelegramType::tsunami_information) record_observations(filed, tsunami);
  if (filed.header().type == TelegramType::tsunami_offshore) record_offshore(filed, tsunami);
}

SharedFact TsunamiSeries::offshore_fact() const {
  if (offshore_waves_.empty()) return nullptr;
  const auto fact = std::make_shared<Fact>();
  fact->topic = Topic::offshore_waves;
  fact->entry.hazard = Hazard::tsunami;
  fact->offshore_waves = offshore_waves_;
  fact->areas = offshore_coasts_;
  if (offshore_coasts_.empty()) fact->towns = geography::coastal_towns();
  for (const CodeName& coast : offshore_coasts_) fact->towns |= geography::towns_of_coast(coast);
  return fact;
}

void TsunamiSeries::absorb(const TsunamiSeries& other) {
  event_ids.insert(other.event_ids.begin(), other.event_ids.end());
  offshore_waves_.insert(other.offshore_waves_.begin(), other.offshore_waves_.end());
  offshore_coasts_.insert(offshore_coasts_.end(), other.offshore_coasts_.begin(),
                          other.offshore_coasts_.end());
  last_time = std::max(last_time, other.last_time);
  levels_time_ = std::max(levels_time_, other.levels_time_);
  warnings_.absorb(other.warnings_);
  information_.absorb(other.information_);
  observed_.absorb(other.observed_);
  notable_.absorb(other.notable_);
  estimated_.absorb(other.estimated_);
}

bool TsunamiSeries::has_ended() const {
  if (warnings_.newest().is_cancellation) return true;
  const bool is_newest_complete = warnings_.newest().order() == warnings_.newest_complete().order();
  const auto is_still_warned = [](const Said<TsunamiForecast>& said) {
    return is_warned(said.area.level);
  };
  const auto is_lifted = [](const Said<TsunamiForecast>& said) {
    return vocabulary::is_tsunami_lifting(said.area.kind.code);
  };
  return is_newest_complete && std::ranges::none_of(warnings_.state(), is_still_warned) &&
         std::ranges::any_of(warnings_.state(), is_lifted);
}

Time TsunamiSeries::forecasts_end() const {
  const Log<TsunamiForecast>& governing = warnings_.is_empty() ? information_ : warnings_;
  return governing.valid_until().value_or(levels_time_ + std::chrono::days{1});
}

std::vector<Coast> TsunamiSeries::levels() const {
  std::vector<Coast> all;
  const bool is_over = has_ended();
  auto informed = by_key(information_.state());
  for (const Said<TsunamiForecast>& said : warnings_.state()) {
    const auto later = informed.extract(key_of(said.area));
    const bool is_informed = later && adds_to(*later.mapped(), said.stamp, said.rank, is_over);
    all.push_back(is_informed ? with_information(said, *later.mapped())
                              : Coast{said.area, said.since});
  }
  for (const Said<TsunamiForecast>& said : information_.state()) {
    const bool is_only_in_information = informed.contains(key_of(said.area));
    if (is_only_in_information && adds_to(said, warnings_.newest_complete(), std::nullopt, is_over))
      all.push_back({said.area, said.stamp.time});
  }
  return all;
}

std::vector<Coast> TsunamiSeries::coasts() const {
  std::vector<Coast> all = levels();
  const auto observed = by_key(observed_.state());
  const auto notable = by_key(notable_.state());
  const auto estimated = by_key(estimated_.state());
  for (Coast& coast : all) {
    const std::string& key = key_of(coast.forecast);
    if (observed.contains(key)) {
      coast.observed = observed.at(key)->area.wave;
      coast.observed_gauge = observed.at(key)->area.gauge;
    }
    if (notable.contains(key)) {
      coast.notable = notable.at(key)->area.wave;
      coast.notable_gauge = notable.at(key)->area.gauge;
    }
    if (estimated.contains(key)) coast.estimated = estimated.at(key)->area.wave;
  }
  return all;
}

}  // namespace denbun::tracker
