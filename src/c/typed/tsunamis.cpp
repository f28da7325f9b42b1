// The fields of tsunami telegrams, as src/python/denbun/tsunamis.py has them.

#include "typed/fields.hpp"

namespace denbun::c::typed {
namespace {

std::vector<WaveCondition> known(const WaveConditions& conditions) {
  std::vector<WaveCondition> values;
  for (const Term<WaveCondition>& word : conditions.words) {
    if (word.value) values.push_back(*word.value);
  }
  return values;
}

}  // namespace

void describe(Fields& out, const TsunamiHeight& height) {
  out.add("qualifier", height.qualifier);
  out.add("metres", height.metres);
  out.add("is_rising", height.is_rising);
  out.add("label", height.label);
  out.add("description", height.description);
}

void describe(Fields& out, const FirstWave& wave) {
  out.add("arrival_time", wave.arrival_time);
  out.add("conditions", known(wave.conditions));
  out.add("initial", wave.initial);
  out.add("earliest_arrival", wave.earliest_arrival);
  out.add("latest_arrival", wave.latest_arrival);
  out.add("height", wave.height);
  out.add("revision", wave.revision);
}

void describe(Fields& out, const HighestWave& wave) {
  out.add("time", wave.time);
  out.add("height", wave.height);
  out.add("conditions", known(wave.conditions));
  out.add("revision", wave.revision);
}

void describe(Fields& out, const TsunamiStation& station) {
  out.add_code_and_name(station);
  out.add("first_wave", station.first_wave);
  out.add("highest_wave", station.highest_wave);
  out.add("high_tide", station.high_tide);
  out.add("sensor", station.sensor);
  out.add("sensor_type", station.sensor_type());
  out.add("signals_warning_level", station.signals_warning_level);
}

void describe(Fields& out, const TsunamiForecast& forecast) {
  out.add_code_and_name(forecast);
  out.add("level", forecast.level);
  out.add("previous_level", forecast.previous_level);
  out.add("change", forecast.change);
  out.add("first_wave", forecast.first_wave);
  out.add("highest_wave", forecast.highest_wave);
  out.add("stations", forecast.stations);
  out.add("kind", forecast.kind);
  out.add("previous_kind", forecast.previous_kind);
}

void describe(Fields& out, const TsunamiObservation& observation) {
  out.add("coast", observation.coast);
  out.add("stations", observation.stations);
}

void describe(Fields& out, const TsunamiEstimate& estimate) {
  out.add_code_and_name(estimate);
  out.add("first_wave", estimate.first_wave);
  out.add("highest_wave", estimate.highest_wave);
}

void describe(Fields& out, const Tsunami& tsunami) {
  out.add("forecasts", tsunami.forecasts);
  out.add("observations", tsunami.observations);
  out.add("estimates", tsunami.estimates);
  out.add("earthquakes", tsunami.earthquakes);
  out.add("highest_level", tsunami.highest_level());
}

}  // namespace denbun::c::typed
