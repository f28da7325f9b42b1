// Reads observed intensities and long-period ground motion (manual II.(i) C).
#include <algorithm>

#include "facade/families.hpp"

namespace denbun::facade {
namespace {

constexpr auto categories = std::to_array<vocabulary::Word<LongPeriodCategory>>(
    {{"1", LongPeriodCategory::moderate},
     {"2", LongPeriodCategory::moderate_weakly_felt},
     {"3", LongPeriodCategory::strong},
     {"4", LongPeriodCategory::strong_weakly_felt}});

using Word = jmx::seis::IntensityStation::IntOptional;

/// 震度５弱以上未入電: a station that is presumed to have 5- or more has not reported (manual
/// II.(i) C.(c) 2-1-3-3-3).
bool is_unreported(const std::string& word) {
  constexpr std::size_t longest_step = 2;
  return word.size() > longest_step && text::contains(word, "未入電") &&
         text::narrowed(text::trim(word)) == "震度5弱以上未入電";
}

Shaking read_shaking(Context& context, const Word& intensity, const Word& long_period,
                     const Word& revision) {
  Shaking shaking;
  shaking.is_unreported = intensity && is_unreported(*intensity);
  if (intensity && !shaking.is_unreported) shaking.intensity = context.intensity(*intensity);
  if (long_period) shaking.long_period = context.long_period(*long_period);
  shaking.revision = context.term_if_present(revision, vocabulary::revisions, "revision");
  return shaking;
}

/// The parts that prefectures, regions and cities share.
template <class Place, class Written>
Place read_place(Context& context, const Written& written) {
  Place place;
  place.code = trimmed(written.getCode());
  place.name = trimmed(written.getName());
  place.shaking =
      read_shaking(context, written.getMaxInt(), written.getMaxLgInt(), written.getRevise());
  if (const auto& condition = written.getCondition()) {
    if (is_unreported(*condition)) {
      place.shaking.is_unreported = true;
    } else {
      context.warn_unknown(*condition, "condition of an area", *condition);
      if (!place.shaking.intensity) place.shaking.intensity = {std::nullopt, trimmed(*condition)};
    }
  }
  return place;
}

template <class PerPeriod>
PeriodBand& band_of(std::vector<PeriodBand>& bands, const PerPeriod& written) {
  const std::optional<int> seconds =
      if_present(written.getPeriodicBand(), [](int band) { return band; });
  // JMA sends seven. Only so many are searched, or a long list would take quadratic time.
  const auto searched_end = bands.begin() + std::min<std::ptrdiff_t>(std::ssize(bands), 64);
  const auto found = std::ranges::find(bands.begin(), searched_end, seconds, &PeriodBand::seconds);
  if (seconds && found != searched_end) return *found;
  return bands.emplace_back(PeriodBand{seconds, std::nullopt, std::nullopt});
}

ObservedStation read_station(Context& context, const jmx::seis::IntensityStation& written) {
  const auto read_sva = [&](const auto& sva) -> std::optional<Decimal> {
    if (!context.check_unit(sva, sva.getUnit(), "cm/s")) return std::nullopt;
    return Context::decimal(context.node(sva));
  };
  ObservedStation station{
      trimmed(written.getCode()),
      trimmed(written.getName()),
      read_shaking(context, written.getInt(), written.getLgInt(), written.getRevise()),
      std::nullopt,
      {}};
  for (const auto& step : written.getLgIntPerPeriod())
    band_of(station.bands, step).long_period = context.long_period(step);
  if (written.getSva()) station.sva = read_sva(*written.getSva());
  for (const auto& sva : written.getSvaPerPeriod()) band_of(station.bands, sva).sva = read_sva(sva);
  if (written.getK()) context.warn_unread(written, "K");
  return station;
}

template <class Owner>
std::vector<ObservedStation> read_stations(Context& context, const Owner& owner) {
  return context.each_put_off<jmx::seis::IntensityStation>(
      owner, "IntensityStation",
      [&](const auto& station) { return read_station(context, station); });
}

ObservedRegion read_region(Context& context, const jmx::seis::IntensityArea& written) {
  auto region = read_place<ObservedRegion>(context, written);
  context.check_area(written, AreaTable::regions(), region.code, region.name);
  region.cities = context.each_put_off<jmx::seis::IntensityCity>(
      written, "City", [&](const auto& written_city) {
        auto city = read_place<ObservedCity>(context, written_city);
        city.stations = read_stations(context, written_city);
        return city;
      });
  region.stations = read_stations(context, written);
  return region;
}

ObservedPrefecture read_prefecture(Context& context, const jmx::seis::IntensityPref& written) {
  auto prefecture = read_place<ObservedPrefecture>(context, written);
  prefecture.regions =
      each(written.getArea(), [&](const auto& area) { return read_region(context, area); });
  context.discard_children(written);
  return prefecture;
}

/// Fills what both reports share, and returns the observation if there is one.
template <class Report>
const jmx::seis::IntensityDetail* read_common(Context& context, const jmx::seis::Body& body,
                                              Report& report) {
  if (const auto* earthquake = only_earthquake(context, body))
    report.earthquake = read_earthquake(context, *earthquake);
  if (!body.getIntensity()) return nullptr;
  context.warn_unread(*body.getIntensity(), "Forecast");
  const auto& observation = body.getIntensity()->getObservation();
  if (!observation) return nullptr;
  if (observation->getMaxInt()) report.max_intensity = context.intensity(*observation->getMaxInt());
  report.prefectures = context.each_put_off<jmx::seis::IntensityPref>(
      *observation, "Pref", [&](const auto& written) { return read_prefecture(context, written); });
  return &*observation;
}

/// Epicentre names from 900 up lie abroad.
bool is_abroad(const std::optional<Earthquake>& earthquake) {
  return earthquake && earthquake->hypocenter &&
         earthquake->hypocenter->epicenter.code.starts_with('9');
}

}  // namespace

EarthquakeReport read_earthquake_report(Context& context, const jmx::seis::Body& body,
                                        const Telegram& telegram) {
  EarthquakeReport report;
  const bool is_felt = read_common(context, body, report) != nullptr;
  // JMA has no field for these two. The title says 遠地 (distant), and the comment 噴火 (eruption).
  const bool is_titled_distant = text::contains(telegram.header.title, "遠地");
  const bool is_unfelt_abroad = !is_felt && is_abroad(report.earthquake);
  report.is_distant = telegram.header.type == TelegramType::hypocenter_and_intensity &&
                      (is_titled_distant || is_unfelt_abroad);
  report.may_be_eruption =
      report.is_distant && text::contains(telegram.comments.free.value_or(""), "噴火");
  return report;
}

LongPeriodReport read_long_period_report(Context& context, const jmx::seis::Body& body) {
  LongPeriodReport report;
  if (const auto* observation = read_common(context, body, report)) {
    if (observation->getMaxLgInt())
      report.max_long_period = context.long_period(*observation->getMaxLgInt());
    report.category =
        context.term_if_present(observation->getLgCategory(), categories, "LgCategory");
  }
  return report;
}

}  // namespace denbun::facade
