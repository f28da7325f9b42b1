// Writes a tsunami telegram in dmdata.jp's JSON.
#include "json/parts.hpp"

namespace denbun::json {
namespace {

void put_height(Writer& out, const std::optional<TsunamiHeight>& height) {
  if (!height) return;
  out.key("height").object([&] {
    out.put("type", height->label);
    out.put("unit", "m");
    put_value(out, height->metres);
    if (height->qualifier == HeightQualifier::more_than) out.key("over").boolean(true);
    if (!height->metres && !height->description.empty()) {
      out.put("condition", height->description);
    } else if (height->is_rising) {
      out.put("condition", "上昇中");
    }
  });
}

/// `欠測` goes to `status`, and the other words to `condition`.
template <class Wave>
void put_state(Writer& out, const Wave& wave) {
  std::string condition;
  for (const Term<WaveCondition>& word : wave.conditions.words) {
    if (word != WaveCondition::missing) condition += (condition.empty() ? "" : "　") + word.text;
  }
  put_height(out, wave.height);
  if (!condition.empty()) out.put("condition", condition);
  put_term(out, "revise", wave.revision);
  if (wave.conditions.has(WaveCondition::missing)) out.put("status", "欠測");
}

void put_waves(Writer& out, const std::optional<FirstWave>& first,
               const std::optional<HighestWave>& highest) {
  if (first) {
    out.key("firstHeight").object([&] {
      put_time(out, "arrivalTime", first->arrival_time);
      put_time(out, "arrivalTimeFrom", first->earliest_arrival);
      put_time(out, "arrivalTimeTo", first->latest_arrival);
      put_term(out, "initial", first->initial);
      put_state(out, *first);
    });
  }
  if (highest) {
    out.key("maxHeight").object([&] {
      put_time(out, "dateTime", highest->time);
      put_state(out, *highest);
    });
  }
}

void put_stations(Writer& out, const std::vector<TsunamiStation>& stations) {
  out.key("stations").objects(stations, [&](const TsunamiStation& station) {
    put_code_name(out, station);
    out.put_if("sensor", station.sensor);
    put_time(out, "highTideDateTime", station.high_tide);
    put_waves(out, station.first_wave, station.highest_wave);
  });
}

void put_forecast(Writer& out, const TsunamiForecast& forecast) {
  put_code_name(out, forecast);
  out.key("kind").object([&] {
    put_code_name(out, forecast.kind);
    if (forecast.previous_kind) put_named(out, "lastKind", *forecast.previous_kind);
  });
  put_waves(out, forecast.first_wave, forecast.highest_wave);
  if (!forecast.stations.empty()) put_stations(out, forecast.stations);
}

void put_lists(Writer& out, const Tsunami& tsunami, bool is_offshore) {
  if (!is_offshore || !tsunami.forecasts.empty()) {
    out.key("forecasts").objects(tsunami.forecasts, [&](const TsunamiForecast& forecast) {
      put_forecast(out, forecast);
    });
  }
  if (is_offshore || !tsunami.observations.empty()) {
    out.key("observations")
        .objects(tsunami.observations, [&](const TsunamiObservation& observation) {
          const CodeName coast = observation.coast.value_or(CodeName{});
          out.put_or_null("code", coast.code);
          out.put_or_null("name", coast.name);
          put_stations(out, observation.stations);
        });
  }
  if (is_offshore || !tsunami.estimates.empty()) {
    out.key("estimations").objects(tsunami.estimates, [&](const TsunamiEstimate& estimate) {
      put_code_name(out, estimate);
      put_waves(out, estimate.first_wave, estimate.highest_wave);
    });
  }
}

}  // namespace

void put_body(Writer& out, const Tsunami& tsunami, const Telegram& telegram) {
  out.key("tsunami").object(
      [&] { put_lists(out, tsunami, telegram.header.type == TelegramType::tsunami_offshore); });
  out.key("earthquakes").objects(tsunami.earthquakes, [&](const Earthquake& earthquake) {
    put_earthquake(out, earthquake);
  });
  out.put_if("text", telegram.text);
  put_comments(out, telegram.comments);
}

}  // namespace denbun::json
