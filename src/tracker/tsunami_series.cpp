#include "tracker/tsunami_series.hpp"

#include "code_tables/areas.hpp"
#include "model/kinds.hpp"
#include "model/tsunami_words.hpp"

namespace denbun::tracker {
namespace {

/// Where a name and a code disagree, another coast may have been meant.
bool names_coasts_plainly(const Tsunami& tsunami) {
  return std::ranges::all_of(tsunami.forecasts, [](const TsunamiForecast& coast) {
    const std::string_view code = AreaTable::coasts().code_of(coast.code, coast.name);
    return !key_of(coast).empty() && (code == coast.code || AreaTable::coasts().with_code(coast.code) == nullptr);
  });
}

Log<TsunamiForecast>::State levels_of(const Filed& filed, const Tsunami& tsunami) {
  Log<TsunamiForecast>::State areas;
  for (const TsunamiForecast& forecast : tsunami.forecasts) {
    const std::vector<CodeName> members = AreaTable::coasts().members(forecast.code, forecast.name);
    for (const CodeName& member : members) {
      TsunamiForecast coast = {member.code,           member.name,
                               forecast.kind,         forecast.previous_kind,
                               forecast.level,        forecast.previous_level,
                               forecast.change,       forecast.first_wave,
                               forecast.highest_wave, {}};
      // What a headline gives has no height, and is only the gravest of the body.
      const bool may_lower = filed.may_lower(forecast.kind) && (filed.telegram.is_whole() || forecast.previous_kind);
      areas.push_back({std::move(coast), rank_of(forecast.level), may_lower});
    }
  }
  return areas;
}

}  // namespace

double size_of(const std::optional<HighestWave>& wave) {
  if (!wave || !wave->height) return 0;
  const TsunamiHeight& height = *wave->height;
  if (!height.metres)
    return height.qualifier == HeightQualifier::huge ? 10 : height.qualifier == HeightQualifier::high ? 3 : 0;
  constexpr double a_little = 0.001;
  return height.metres->value + (height.qualifier == HeightQualifier::more_than   ? a_little
                                 : height.qualifier == HeightQualifier::less_than ? -a_little
                                                                                  : 0);
}

void TsunamiSeries::inherit(TsunamiForecast& coast, const TsunamiForecast& before) {
  if (!coast.first_wave) coast.first_wave = before.first_wave;
  if (size_of(coast.highest_wave) == 0) coast.highest_wave = before.highest_wave;
}

void TsunamiSeries::record(const Filed& filed, const Tsunami& tsunami) {
  const TelegramType type = filed.header().type;
  const bool is_cancellation = filed.stamp.is_cancellation;
  const bool is_complete = is_cancellation || filed.telegram.is_whole();
  last_time = std::max(last_time, filed.time);
  // To cancel information is not to withdraw the warnings that it repeats.
  if (!tsunami.forecasts.empty() || (is_cancellation && type == TelegramType::tsunami_warning)) {
    (type == TelegramType::tsunami_warning ? warnings_ : information_)
        .add(filed, is_complete && names_coasts_plainly(tsunami), levels_of(filed, tsunami));
    levels_time_ = std::max(levels_time_, filed.time);
  }

  Log<Wave>::State waves;
  const auto add_wave = [&](const CodeName& coast, const std::optional<HighestWave>& wave) {
    constexpr double highest = 1000;
    if (wave)
      waves.push_back({{coast.code, coast.name, *wave},
                       static_cast<int>(std::clamp(size_of(wave), 0.0, highest) * 1000),
                       is_complete});
  };
  if (type == TelegramType::tsunami_offshore) {
    for (const TsunamiEstimate& estimate : tsunami.estimates)
      add_wave(AreaTable::coasts().identify(estimate.code, estimate.name), estimate.highest_wave);
    estimated_.add(filed, is_complete, std::move(waves));
  } else if (type == TelegramType::tsunami_information && (is_cancellation || !tsunami.observations.empty())) {
    for (const auto& [coast, stations] : tsunami.observations) {
      for (const TsunamiStation& station : stations) {
        if (coast && coast->name.size() + coast->code.size() < 512)
          add_wave(AreaTable::coasts().identify(coast->code, coast->name), station.highest_wave);
      }
    }
    observed_.add(filed, is_complete, std::move(waves));
  }
}

void TsunamiSeries::absorb(const TsunamiSeries& other) {
  event_ids.insert(other.event_ids.begin(), other.event_ids.end());
  offshore_told.insert(other.offshore_told.begin(), other.offshore_told.end());
  last_time = std::max(last_time, other.last_time);
  levels_time_ = std::max(levels_time_, other.levels_time_);
  warnings_.absorb(other.warnings_);
  information_.absorb(other.information_);
  observed_.absorb(other.observed_);
  estimated_.absorb(other.estimated_);
}

bool TsunamiSeries::has_ended() const {
  const auto& state = warnings_.state();
  return warnings_.newest().is_cancellation ||
         (warnings_.newest().order() == warnings_.newest_complete().order() &&
          std::ranges::all_of(
              state, [](const auto& said) { return said.area.level && said.area.level < TsunamiLevel::advisory; }) &&
          std::ranges::any_of(state,
                              [](const auto& said) { return vocabulary::is_tsunami_lifting(said.area.kind.code); }));
}

Time TsunamiSeries::forecasts_end() const {
  return (warnings_.is_empty() ? information_ : warnings_).valid_until().value_or(levels_time_ + std::chrono::days{1});
}

std::vector<Coast> TsunamiSeries::coasts() const {
  std::vector<Coast> all;
  const bool hears_information = !has_ended();
  auto informed = by_key(information_.state());
  for (const Said<TsunamiForecast>& said : warnings_.state()) {
    Coast& coast = all.emplace_back(Coast{said.area, said.since});
    const auto later = informed.extract(key_of(said.area));
    if (!later || !hears_information || later.mapped()->stamp.second() <= said.stamp.second() ||
        later.mapped()->rank < said.rank)
      continue;
    coast.forecast = later.mapped()->area;
    if (later.mapped()->rank > said.rank) {
      coast.since = later.mapped()->stamp.time;
    } else if (size_of(coast.forecast.highest_wave) < size_of(said.area.highest_wave) || !coast.forecast.highest_wave) {
      coast.forecast.highest_wave = said.area.highest_wave;
    }
    if (!coast.forecast.first_wave) coast.forecast.first_wave = said.area.first_wave;
  }
  for (const Said<TsunamiForecast>& said : information_.state()) {
    if (hears_information && informed.contains(key_of(said.area)) &&
        said.stamp.second() > warnings_.newest_complete().second())
      all.push_back({said.area, said.stamp.time});
  }
  const auto observed = by_key(observed_.state());
  const auto estimated = by_key(estimated_.state());
  for (Coast& coast : all) {
    if (const auto found = observed.find(key_of(coast.forecast)); found != observed.end())
      coast.observed = found->second->area.wave;
    if (const auto found = estimated.find(key_of(coast.forecast)); found != estimated.end())
      coast.estimated = found->second->area.wave;
  }
  return all;
}

}  // namespace denbun::tracker
