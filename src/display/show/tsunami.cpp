// Lays out a tsunami's coasts and gauges.
#include <algorithm>
#include <array>
#include <functional>

#include "model/severity.hpp"
#include "show/families.hpp"

namespace denbun::show {
namespace {

std::string conditions_text(const Page& page, const WaveConditions& conditions) {
  constexpr std::array english = {"imminent",
                                  "arriving now",
                                  "arrived",
                                  "may have arrived",
                                  "not identifiable",
                                  "observing",
                                  "estimating",
                                  "weak",
                                  "IMPORTANT",
                                  "NO DATA",
                                  "higher on the coast",
                                  "highest still to come"};
  std::vector<std::string> words;
  words.reserve(conditions.words.size());
  for (const Term<WaveCondition>& word : conditions.words) {
    words.push_back(word.value
                        ? page.say(word.text, english.at(static_cast<std::size_t>(*word.value)))
                        : word.text);
  }
  return joined(words, " ");
}

std::string change_text(const Page& page, const TsunamiForecast& coast) {
  if (coast.change == TsunamiChange::raised) return page.say("発表・引上げ", "raised");
  if (coast.change == TsunamiChange::lowered) return page.say("引下げ", "lowered");
  if (coast.change != TsunamiChange::lifted) return "";
  if (coast.level != TsunamiLevel::forecast) return page.say("解除", "lifted");
  return coast.previous_level == TsunamiLevel::advisory
             ? page.say("注意報は解除、予報は継続", "advisory lifted; the forecast stands")
             : page.say("警報は解除、予報は継続", "warning lifted; the forecast stands");
}

void add_forecasts(Page& page, std::vector<TsunamiForecast> coasts) {
  std::ranges::stable_sort(coasts, std::greater{}, [](const TsunamiForecast& coast) {
    return std::pair(prominence_of_coast(coast.level), size_of(coast.highest_wave));
  });
  std::vector<TonedRow> rows;
  rows.reserve(coasts.size());
  for (const TsunamiForecast& coast : coasts) {
    rows.push_back(
        {{page.name("tsunami_area", coast), level_text(page, coast), change_text(page, coast),
          wave_text(page, coast.highest_wave), wave_text(page, coast.first_wave)},
         tone_of(coast.level)});
  }
  page.table({page.say("予報区", "Coast"), page.say("種別", "Level"), page.say("変化", "Change"),
              page.say("予想高さ", "Height"), page.say("第1波", "First wave")},
             rows);
}

void add_observations(Page& page, const std::vector<TsunamiObservation>& observations) {
  std::vector<const TsunamiStation*> stations;
  for (const TsunamiObservation& observation : observations) {
    for (const TsunamiStation& station : observation.stations) stations.push_back(&station);
  }
  std::ranges::stable_sort(stations, std::greater{}, [](const TsunamiStation* station) {
    return size_of(station->highest_wave);
  });
  std::vector<TonedRow> rows;
  for (const TsunamiStation* station : stations) {
    const std::optional<HighestWave>& wave = station->highest_wave;
    const bool is_grave = station->signals_warning_level || is_important(wave);
    rows.push_back(
        {{page.name("tide_station", *station),
          wave_text(page, wave) +
              (station->signals_warning_level ? page.say(" (警報級)", " (warning level)") : ""),
          wave ? Page::day_clock(wave->time) : "", wave_text(page, station->first_wave)},
         is_grave ? Tone::danger : Tone::plain});
  }
  page.table({page.say("観測点", "Station"), page.say("最大波", "Highest so far"),
              page.say("時刻", "At"), page.say("第1波", "First wave")},
             rows);
}

void add_estimates(Page& page, std::vector<TsunamiEstimate> coasts) {
  std::ranges::stable_sort(coasts, std::greater{}, [](const TsunamiEstimate& coast) {
    return size_of(coast.highest_wave);
  });
  std::vector<TonedRow> rows;
  rows.reserve(coasts.size());
  for (const TsunamiEstimate& coast : coasts)
    rows.push_back({{page.name("tsunami_coast", coast), wave_text(page, coast.highest_wave),
                     wave_text(page, coast.first_wave)}});
  page.table({page.say("沿岸", "Coast"), page.say("推定高さ", "Estimated height"),
              page.say("第1波", "First wave")},
             rows);
}

void add_high_tides(Page& page, const std::vector<TsunamiForecast>& coasts) {
  std::vector<TonedRow> rows;
  for (const TsunamiForecast& coast : coasts) {
    for (const TsunamiStation& station : coast.stations) {
      rows.push_back({{page.name("tide_station", station), Page::day_clock(station.high_tide),
                       wave_text(page, station.first_wave)}});
    }
  }
  page.table(
      {page.say("地点", "Place"), page.say("満潮", "High tide"), page.say("第1波", "First wave")},
      rows);
}

}  // namespace

std::string wave_text(const Page& page, const std::optional<HighestWave>& wave) {
  if (!wave) return "";
  return joined({wave->height ? height_text(page, *wave->height) : "",
                 wave->height && wave->height->is_rising ? page.say("上昇中", "rising") : "",
                 conditions_text(page, wave->conditions)},
                " ");
}

std::string wave_text(const Page& page, const std::optional<FirstWave>& wave) {
  if (!wave) return "";
  return joined({Page::day_clock(wave->arrival_time ? wave->arrival_time : wave->earliest_arrival),
                 conditions_text(page, wave->conditions)},
                " ");
}

Tone tone_of(std::optional<TsunamiLevel> level) {
  if (prominence_of_coast(level) >= prominence_of_coast(TsunamiLevel::warning)) return Tone::danger;
  return level == TsunamiLevel::advisory ? Tone::caution : Tone::plain;
}

void add_body(Page& page, const Tsunami& tsunami) {
  for (const Earthquake& earthquake : tsunami.earthquakes) add_earthquake(page, earthquake);
  add_forecasts(page, tsunami.forecasts);
  add_observations(page, tsunami.observations);
  add_estimates(page, tsunami.estimates);
  add_high_tides(page, tsunami.forecasts);
}

}  // namespace denbun::show
