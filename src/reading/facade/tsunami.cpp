// Reads tsunami warnings, forecasts and observations (manual II.(i) A).
#include "facade/families.hpp"
#include "model/nameless.hpp"
#include "model/tsunami_words.hpp"

namespace denbun::facade {
namespace {

using text::contains;

/// "More than", "less than", "huge" and "high" are written only in the description (manual II.(i)
/// A.(a) 1-1-2-4).
HeightQualifier read_qualifier(Context& context, const jmx::eb::TsunamiHeight& written,
                               const TsunamiHeight& height) {
  const std::string& words = height.description;
  if (height.metres) {
    if (contains(words, "超") || contains(words, "以上")) return HeightQualifier::more_than;
    return contains(words, "未満") ? HeightQualifier::less_than : HeightQualifier::exact;
  }
  if (words == "巨大") return HeightQualifier::huge;
  if (words == "高い") return HeightQualifier::high;
  if (!words.empty() && !context.is_damaged())
    context.warn_unknown(written, "height in words", words);
  return HeightQualifier::unstated;
}

TsunamiHeight read_height(Context& context, const jmx::eb::TsunamiHeight& written) {
  TsunamiHeight height;

  height.label = trimmed(written.getType());
  height.description = trimmed_or_empty(written.getDescription());
  const bool is_described_in_metres =
      written.getUnit().empty() && context.is_damaged() && contains(height.description, "ｍ");
  bool is_in_metres = is_described_in_metres;
  if (!is_in_metres) is_in_metres = context.check_unit(written, written.getUnit(), "m");
  if (is_in_metres) height.metres = Context::decimal(context.node(written));
  height.qualifier = read_qualifier(context, written, height);
  const std::string condition = trimmed_or_empty(written.getCondition());
  for (const std::string_view word : text::words(condition)) {
    height.is_rising |= word == "上昇中";
    if (word != "上昇中" && word != vocabulary::unknown)
      context.warn_unknown(written, "condition of a height", word);
  }
  return height;
}

/// What first and highest waves share.
template <class Wave, class Written>
Wave read_wave(Context& context, const Written& written) {
  Wave wave;
  if (const auto& condition = written.getCondition()) {
    for (const std::string_view word : text::words(*condition)) {
      wave.conditions.words.push_back(
          context.term(*condition, word, vocabulary::wave_conditions, "condition of a wave"));
    }
  }
  if (written.getTsunamiHeight()) wave.height = read_height(context, *written.getTsunamiHeight());
  wave.revision = context.term_if_present(written.getRevise(), vocabulary::revisions, "revision");
  context.warn_unread(written, "Period TsunamiHeightFrom TsunamiHeightTo");
  return wave;
}

FirstWave read_first_wave(Context& context, const jmx::seis::FirstHeight& written) {
  auto wave = read_wave<FirstWave>(context, written);
  wave.arrival_time = context.time_if_present(written.getArrivalTime());
  wave.earliest_arrival = context.time_if_present(written.getArrivalTimeFrom());
  wave.latest_arrival = context.time_if_present(written.getArrivalTimeTo());
  wave.initial =
      context.term_if_present(written.getInitial(), vocabulary::initial_motions, "initial motion");
  return wave;
}

template <class Owner>
std::optional<HighestWave> read_highest_wave(Context& context, const Owner& owner) {
  return if_present(owner.getMaxHeight(), [&](const jmx::seis::MaxHeight& written) {
    auto wave = read_wave<HighestWave>(context, written);
    wave.time = context.time_if_present(written.getDateTime());
    return wave;
  });
}

std::vector<TsunamiStation> read_stations(Context& context, const jmx::seis::TsunamiItem& item,
                                          bool is_offshore) {
  return context.each_put_off<jmx::seis::TsunamiStation>(
      item, "Station", [&](const jmx::seis::TsunamiStation& written) {
        TsunamiStation station{trimmed(written.getCode()),
                               trimmed(written.getName()),
                               if_present(written.getSensor(), trimmed),
                               context.time_if_present(written.getHighTideDateTime()),
                               read_first_wave(context, written.getFirstHeight()),
                               read_highest_wave(context, written)};
        // Offshore, JMA withholds the height. "Observing" that is marked as updated is its signal
        // of a wave of warning level.
        const std::optional<HighestWave>& wave = station.highest_wave;
        station.signals_warning_level = is_offshore && wave &&
                                        wave->conditions.has(WaveCondition::observing) &&
                                        wave->revision == Revision::updated;
        if (written.getCurrentHeight()) context.warn_unread(written, "CurrentHeight");
        return station;
      });
}

std::optional<TsunamiLevel> read_level(Context& context, const jmx::seis::Kind& written) {
  const CodeName kind = code_name(written);
  if (!tsunami_kinds.of_code(kind.code))
    context.warn_unknown(written, tsunami_kinds.what, kind.code);
  return context.level(written, tsunami_kinds, kind.code, kind.name);
}

std::optional<TsunamiChange> change_of(const TsunamiForecast& forecast) {
  if (!forecast.level) return std::nullopt;
  if (!forecast.previous_level) {
    if (vocabulary::is_tsunami_lifting(forecast.kind.code)) return TsunamiChange::lifted;
    return std::nullopt;
  }
  if (*forecast.level == *forecast.previous_level) return TsunamiChange::unchanged;
  if (*forecast.level > *forecast.previous_level) return TsunamiChange::raised;
  const bool has_ended = *forecast.previous_level >= TsunamiLevel::advisory &&
                         *forecast.level < TsunamiLevel::advisory;
  return has_ended ? TsunamiChange::lifted : TsunamiChange::lowered;
}

template <class Read>
auto each_item(Context& context, const jmx::seis::TsunamiDetail& list, Read read) {
  return context.each_put_off<jmx::seis::TsunamiItem>(list, "Item", read);
}

/// What forecasts and estimates share.
template <class Coast>
Coast read_coast(Context& context, const jmx::seis::TsunamiItem& item) {
  Coast coast;
  coast.code = trimmed(item.getArea().getCode());
  coast.name = trimmed(item.getArea().getName());
  if (item.getFirstHeight()) coast.first_wave = read_first_wave(context, *item.getFirstHeight());
  coast.highest_wave = read_highest_wave(context, item);
  if (!item.getArea().getCity().empty()) context.warn_unread(item.getArea(), "City");
  if (item.getDuration()) context.warn_unread(item, "Duration");
  return coast;
}

TsunamiForecast read_forecast(Context& context, const jmx::seis::TsunamiItem& item) {
  auto forecast = read_coast<TsunamiForecast>(context, item);
  context.check_area(item.getArea(), AreaTable::coasts(), forecast.code, forecast.name);
  if (const auto& category = item.getCategory()) {
    forecast.kind = code_name(category->getKind());
    forecast.level = read_level(context, category->getKind());
    if (const auto& previous = category->getLastKind()) {
      forecast.previous_kind = code_name(*previous);
      forecast.previous_level = read_level(context, *previous);
    }
  } else if (!context.is_damaged()) {
    context.warn(item, "value.unknown", "the forecast has no Category, so its level is unknown");
  }
  forecast.change = change_of(forecast);
  forecast.stations = read_stations(context, item, false);
  return forecast;
}

}  // namespace

Tsunami read_tsunami(Context& context, const jmx::seis::Body& body, TelegramType type) {
  Tsunami tsunami;
  if (const auto& written = body.getTsunami()) {
    context.warn_unread(*written, "Release");
    if (written->getObservation()) {
      tsunami.observations =
          each_item(context, *written->getObservation(), [&](const jmx::seis::TsunamiItem& item) {
            context.warn_unread(item, "Category FirstHeight MaxHeight Duration");
            const CodeName coast = code_name(item.getArea());
            return TsunamiObservation{
                is_nameless(coast) ? std::nullopt : std::optional(coast),
                read_stations(context, item, type == TelegramType::tsunami_offshore)};
          });
    }
    if (written->getEstimation()) {
      tsunami.estimates =
          each_item(context, *written->getEstimation(), [&](const jmx::seis::TsunamiItem& item) {
            context.warn_unread(item, "Category Station");
            return read_coast<TsunamiEstimate>(context, item);
          });
    }
    if (written->getForecast()) {
      tsunami.forecasts = each_item(context, *written->getForecast(),
                                    [&](const auto& item) { return read_forecast(context, item); });
    }
  }
  for (const jmx::seis::Earthquake& written : body.getEarthquake()) {
    if (std::optional<Earthquake> earthquake = read_earthquake(context, written))
      tsunami.earthquakes.push_back(std::move(*earthquake));
  }
  return tsunami;
}

}  // namespace denbun::facade
