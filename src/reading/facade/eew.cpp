// Reads an earthquake early warning (manual II.(i) B).
#include <algorithm>
#include <cmath>

#include "facade/families.hpp"
#include "model/derive.hpp"
#include "model/headline.hpp"

namespace denbun::facade {
namespace {

template <class Enum, std::size_t size>
Term<Enum> read_digit(Context& context, const Element& owner, std::optional<int> digit,
                      const vocabulary::Words<Enum, size>& words, std::string_view what) {
  return digit ? context.term(owner, std::to_string(*digit), words, what) : Term<Enum>{};
}

Accuracy read_accuracy(Context& context, const jmx::seis::Accuracy& written) {
  const auto rank = [&](const Element& owner, std::string_view name, int digit, const auto& words) {
    return read_digit(context, owner, context.integer(owner, name, digit), words, name);
  };
  const auto& epicenter = written.getEpicenter();
  const auto& magnitude = written.getMagnitudeCalculation();
  const int stations = written.getNumberOfMagnitudeCalculation();
  return {
      rank(epicenter, "rank", epicenter.getRank(), vocabulary::location_methods),
      rank(epicenter, "rank2", epicenter.getRank2(), vocabulary::source_qualities),
      rank(written.getDepth(), "rank", written.getDepth().getRank(), vocabulary::location_methods),
      rank(magnitude, "rank", magnitude.getRank(), vocabulary::magnitude_methods),
      stations == 0 ? std::nullopt : std::optional(stations)};
}

/// The accuracy ranks are the same for PLUM and for the level method, so they cannot decide this
/// (manual II.(i) B.(a) 1-4).
SourceMethod read_method(Context& context, const jmx::seis::Earthquake& earthquake) {
  const std::string condition = trimmed_or_empty(earthquake.getCondition());
  if (condition == vocabulary::assumed_source) return SourceMethod::assumed;
  if (!condition.empty()) {
    context.warn_unknown(*earthquake.getCondition(), "condition of a source", condition);
    return SourceMethod::unrecognised;
  }
  if (context.node(earthquake).has_loss) {
    // What is lost may be the Condition or the OriginTime. A placeholder has M1.0 and the level
    // method no magnitude (manual II.(i) B.(a) 1-1, 1-2).
    const float magnitude = earthquake.getMagnitude().front();
    const bool may_be_level = std::isnan(magnitude) && !earthquake.getOriginTime();
    if (magnitude == 1 || may_be_level) return SourceMethod::unrecognised;
    return SourceMethod::located;
  }
  return earthquake.getOriginTime() ? SourceMethod::located : SourceMethod::level;
}

EewSource read_source(Context& context, const jmx::seis::Earthquake& earthquake) {
  EewSource source;
  SourceValues values;
  source.method = read_method(context, earthquake);
  source.condition = if_present(earthquake.getCondition(), trimmed);
  values.origin_time = context.time_if_present(earthquake.getOriginTime());
  source.detection_time = context.time(earthquake.getArrivalTime());
  if (const auto& hypocenter = earthquake.getHypocenter()) {
    const jmx::seis::HypoArea& area = hypocenter->getArea();
    source.epicenter = code_name(area);
    values.coordinate = context.coordinate(area.getCoordinate().front());
    values.depth = read_depth(context, area.getCoordinate().front(), values.coordinate);
    if (area.getReduceName())
      source.short_epicenter = {trimmed_or_empty(area.getReduceCode()),
                                trimmed(*area.getReduceName())};
    source.land_or_sea =
        vocabulary::meaning(vocabulary::land_or_sea, trimmed_or_empty(area.getLandOrSea()));
    source.accuracy = if_present(hypocenter->getAccuracy(), [&](const auto& accuracy) {
      return read_accuracy(context, accuracy);
    });
    context.warn_unread(area, "DetailedName NameFromMark");
  }
  values.magnitude = read_magnitude(context, earthquake);
  set_values(source, std::move(values));
  return source;
}

template <class Scale, class Written>
Range<Scale> read_range(Context& context, const Written& written,
                        Term<Scale> (Context::*read)(const jmx::xs::String&, std::string_view)) {
  Range<Scale> range;
  if (written.getFrom()) range.from = (context.*read)(*written.getFrom(), vocabulary::unknown);
  if (written.getTo()) range.to = (context.*read)(*written.getTo(), "over");
  return range;
}

template <class Owner>
std::optional<IntensityRange> read_intensity(Context& context, const Owner& owner) {
  return if_present(owner.getForecastInt(), [&](const auto& range) {
    return read_range(context, range, &Context::intensity);
  });
}

template <class Owner>
std::optional<LongPeriodRange> read_long_period(Context& context, const Owner& owner) {
  return if_present(owner.getForecastLgInt(), [&](const auto& range) {
    return read_range(context, range, &Context::long_period);
  });
}

EewRegion read_region(Context& context, const CodeName& prefecture,
                      const jmx::seis::IntensityArea& area) {
  EewRegion region;
  region.code = trimmed(area.getCode());
  region.name = trimmed(area.getName());
  region.prefecture = prefecture;
  context.check_area(area, AreaTable::regions(), region.code, region.name);
  if (area.getCategory()) region.kind = code_name(area.getCategory()->getKind());
  apply_kind(region, context.time_if_present(area.getArrivalTime()));
  if (!region.level || !region.arrival)
    context.warn_unknown(area, eew_kinds.what, region.kind.code);
  if (area.getCategory())
    region.level =
        context.level(area.getCategory()->getKind(), eew_kinds, region.kind.code, region.kind.name);
  region.intensity = read_intensity(context, area).value_or(IntensityRange{});
  region.long_period = read_long_period(context, area);
  region.condition = if_present(area.getCondition(), trimmed);
  if (region.condition && *region.condition != vocabulary::already_arrived) {
    context.warn_unknown(*area.getCondition(), "condition of a region", *region.condition);
  }
  if (!area.getCity().empty() || !area.getIntensityStation().empty())
    context.warn_unread(area, "City IntensityStation");
  return region;
}

ForecastChange read_change(Context& context, const jmx::seis::IntensityAppendix& appendix) {
  const auto trend = [&](std::optional<int> digit) {
    return read_digit(context, appendix, digit, vocabulary::trends, "change");
  };
  ForecastChange change;
  change.intensity = trend(context.integer(appendix, "MaxIntChange", appendix.getMaxIntChange()));
  change.long_period = if_present(appendix.getMaxLgIntChange(), trend);
  const std::optional<int> reason =
      context.integer(appendix, "MaxIntChangeReason", appendix.getMaxIntChangeReason());
  change.reason = read_digit(context, appendix, reason, vocabulary::change_reasons, "reason");
  return change;
}

void read_forecast(Context& context, const jmx::seis::IntensityDetail& forecast, Eew& eew) {
  eew.max_intensity = read_intensity(context, forecast);
  eew.max_long_period = read_long_period(context, forecast);
  if (forecast.getAppendix()) eew.change = read_change(context, *forecast.getAppendix());
  context.for_each_put_off<jmx::seis::IntensityPref>(forecast, "Pref", [&](const auto& prefecture) {
    const CodeName named = context.shared_code_name(prefecture);
    for (const auto& area : prefecture.getArea())
      eew.regions.push_back(read_region(context, named, area));
  });
}

void read_stations(Context& context, const jmx::seis::IntensityPref& prefecture, Eew& eew) {
  const CodeName prefecture_named = context.shared_code_name(prefecture);
  for (const auto& area : prefecture.getArea()) {
    const CodeName region = context.shared_code_name(area);
    const auto add = [&](const jmx::seis::IntensityStation& station,
                         const std::optional<CodeName>& city) {
      const xml::Node* instrumental = context.node(station).child("K");
      eew.stations.push_back(
          {trimmed(station.getCode()), trimmed(station.getName()), prefecture_named, region, city,
           if_present(station.getInt(),
                      [&](const auto& written) { return context.intensity(written); }),
           instrumental == nullptr ? std::nullopt : Context::decimal(*instrumental)});
    };
    for (const auto& city : area.getCity()) {
      const CodeName named = context.shared_code_name(city);
      for (const auto& station : city.getIntensityStation()) add(station, named);
    }
    for (const auto& station : area.getIntensityStation()) add(station, std::nullopt);
  }
}

void read_warned_areas(Context& context, const jmx::seis::Body& body, const Header& header,
                       Eew& eew) {
  add_warned_areas(header, eew);
  for (const HeadlineItem& item : header.headline_items) {
    const HeadlineKind& kind = item.kinds.front();
    const bool is_known_list =
        text::contains(item.list, "予報区") || text::contains(item.list, "細分区域");
    const bool is_known = is_known_list && is_eew_warning(kind);
    if (!is_known && !context.is_damaged())
      context.warn_unknown(body, "headline list or kind", item.list + ": " + kind.name);
  }
}

/// VXSE44 has no list of warned areas, and may have no warned region left; its comment 0201 still
/// tells (manual II.(i) B.(a) 4).
bool has_warning_comment(const jmx::seis::Body& body) {
  if (!body.getComments() || !body.getComments()->getWarningComment()) return false;
  const auto& codes = body.getComments()->getWarningComment()->getCode();
  return std::ranges::any_of(codes, [](const std::string& code) { return code == "0201"; });
}

}  // namespace

Eew read_eew(Context& context, const jmx::seis::Body& body, const Header& header) {
  Eew eew;
  if (const auto* earthquake = only_earthquake(context, body))
    eew.source = read_source(context, *earthquake);
  if (const auto& intensity = body.getIntensity()) {
    if (intensity->getForecast()) read_forecast(context, *intensity->getForecast(), eew);
    if (intensity->getObservation()) {
      context.for_each_put_off<jmx::seis::IntensityPref>(
          *intensity->getObservation(), "Pref",
          [&](const auto& prefecture) { read_stations(context, prefecture, eew); });
    }
  }
  read_warned_areas(context, body, header, eew);
  if (const auto& next = body.getNextAdvisory()) {
    eew.is_final = text::contains(*next, "最終報");  // "The final report".
    if (!eew.is_final) context.warn_unknown(*next, "NextAdvisory", *next);
  }
  eew.is_warning |= header.type == TelegramType::eew_warning ||
                    std::ranges::any_of(eew.regions, &EewRegion::is_warning) ||
                    has_warning_comment(body);
  return eew;
}

}  // namespace denbun::facade
