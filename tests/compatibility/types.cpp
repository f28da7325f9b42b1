// Every public type, member and enumerator of the releases. Add to this file; never change what is
// in it.

#include <denbun/c_api.h>

#include "compatibility/released.hpp"

namespace released_types {

using namespace denbun;
using std::optional, std::shared_ptr, std::size_t, std::string, std::uint64_t, std::vector;
namespace chrono = std::chrono;

// activity.hpp
static_assert(begins_with<EarthquakeActivity, optional<string>, optional<string>>(&EarthquakeActivity::name,
                                                                                  &EarthquakeActivity::english_name));
static_assert(count_from_zero(CountSpan::hour, CountSpan::total, CountSpan::period));
static_assert(begins_with<EarthquakeCount, Term<CountSpan>, Time, Time, optional<int>, optional<int>, optional<string>>(
    &EarthquakeCount::span, &EarthquakeCount::start, &EarthquakeCount::end, &EarthquakeCount::all,
    &EarthquakeCount::felt, &EarthquakeCount::condition));
static_assert(begins_with<EarthquakeCounts, vector<EarthquakeCount>>(&EarthquakeCounts::counts));
static_assert(count_from_zero(AdvisoryKeyword::under_investigation, AdvisoryKeyword::megaquake_warning,
                              AdvisoryKeyword::megaquake_caution, AdvisoryKeyword::investigation_ended,
                              AdvisoryKeyword::regular_commentary, AdvisoryKeyword::extra_commentary));
static_assert(begins_with<Advisory, AdvisoryZone, string, optional<CodeName>, optional<AdvisoryKeyword>,
                          optional<string>, optional<string>>(&Advisory::zone, &Advisory::title, &Advisory::kind,
                                                              &Advisory::keyword, &Advisory::text,
                                                              &Advisory::appendix));

// check.hpp
static_assert(begins_with<RuleInfo, string, Severity, string, string>(&RuleInfo::id, &RuleInfo::severity,
                                                                      &RuleInfo::section, &RuleInfo::summary));

// codes.hpp
static_assert(begins_with<CodeEntry, string, string, string, bool, string>(
    &CodeEntry::code, &CodeEntry::name, &CodeEntry::english, &CodeEntry::english_is_official, &CodeEntry::parent));

// coordinate.hpp
static_assert(count_from_zero(Datum::world, Datum::tokyo, Datum::unstated));
static_assert(begins_with<Point, double, double, optional<double>>(&Point::latitude, &Point::longitude,
                                                                   &Point::height));
static_assert(begins_with<Coordinate, optional<Point>, Datum, string, string>(&Coordinate::point, &Coordinate::datum,
                                                                              &Coordinate::text,
                                                                              &Coordinate::description));

// diagnostic.hpp
static_assert(count_from_zero(Severity::warning, Severity::error));
static_assert(begins_with<Diagnostic, Severity, string, size_t, size_t, string, string>(
    &Diagnostic::severity, &Diagnostic::id, &Diagnostic::line, &Diagnostic::column, &Diagnostic::path,
    &Diagnostic::message));

// earthquake.hpp
static_assert(count_from_zero(DepthState::unknown, DepthState::very_shallow, DepthState::measured,
                              DepthState::very_deep));
static_assert(begins_with<Depth, DepthState, optional<double>>(&Depth::state, &Depth::kilometres));
static_assert(count_from_zero(MagnitudeState::unknown, MagnitudeState::measured, MagnitudeState::above_eight));
static_assert(begins_with<Magnitude, MagnitudeState, optional<Decimal>, string, string>(
    &Magnitude::state, &Magnitude::value, &Magnitude::scale, &Magnitude::description));
static_assert(begins_with<Landmark, CodeName, string, optional<int>, string>(&Landmark::place, &Landmark::direction,
                                                                             &Landmark::kilometres, &Landmark::text));
static_assert(begins_with<Hypocenter, CodeName, Coordinate, Depth, optional<Coordinate>, optional<Depth>,
                          optional<CodeName>, optional<Landmark>, optional<string>>(
    &Hypocenter::epicenter, &Hypocenter::coordinate, &Hypocenter::depth, &Hypocenter::precise,
    &Hypocenter::precise_depth, &Hypocenter::detailed_epicenter, &Hypocenter::landmark, &Hypocenter::agency));
static_assert(begins_with<Earthquake, optional<Time>, Time, optional<Hypocenter>, Magnitude>(
    &Earthquake::origin_time, &Earthquake::detection_time, &Earthquake::hypocenter, &Earthquake::magnitude));

// eew.hpp
static_assert(count_from_zero(SourceMethod::located, SourceMethod::assumed, SourceMethod::level,
                              SourceMethod::unrecognised));
static_assert(count_from_zero(LocationMethod::unknown, LocationMethod::one_station, LocationMethod::two_stations,
                              LocationMethod::three_or_four_stations, LocationMethod::five_or_more_stations,
                              LocationMethod::hinet_up_to_four, LocationMethod::hinet_five_or_more,
                              LocationMethod::epos_offshore, LocationMethod::epos_inland, LocationMethod::settled));
static_assert(count_from_zero(MagnitudeMethod::unknown, MagnitudeMethod::hinet, MagnitudeMethod::p_phase,
                              MagnitudeMethod::mixed_phase, MagnitudeMethod::full_phase, MagnitudeMethod::epos,
                              MagnitudeMethod::level_or_assumed));
static_assert(begins_with<Accuracy, Term<LocationMethod>, Term<LocationMethod>, Term<LocationMethod>,
                          Term<MagnitudeMethod>, optional<int>>(&Accuracy::epicenter, &Accuracy::hypocenter,
                                                                &Accuracy::depth, &Accuracy::magnitude,
                                                                &Accuracy::magnitude_stations));
static_assert(count_from_zero(LandOrSea::land, LandOrSea::sea));
static_assert(begins_with<SourceValues, optional<Time>, Coordinate, Depth, Magnitude>(
    &SourceValues::origin_time, &SourceValues::coordinate, &SourceValues::depth, &SourceValues::magnitude));
static_assert(begins_with<EewSource, SourceMethod, optional<SourceValues>, optional<SourceValues>, optional<Time>,
                          CodeName, optional<CodeName>, optional<LandOrSea>, optional<Accuracy>, optional<string>>(
    &EewSource::method, &EewSource::measured, &EewSource::placeholder, &EewSource::detection_time,
    &EewSource::epicenter, &EewSource::short_epicenter, &EewSource::land_or_sea, &EewSource::accuracy,
    &EewSource::condition));
static_assert(count_from_zero(EewLevel::forecast, EewLevel::warning));
static_assert(count_from_zero(Arrival::not_arrived, Arrival::arrived, Arrival::plum));
static_assert(
    begins_with<EewRegion, string, string, CodeName, CodeName, optional<EewLevel>, optional<Arrival>, IntensityRange,
                optional<LongPeriodRange>, optional<Time>, optional<Time>, optional<Time>, optional<string>>(
        &EewRegion::code, &EewRegion::name, &EewRegion::prefecture, &EewRegion::kind, &EewRegion::level,
        &EewRegion::arrival, &EewRegion::intensity, &EewRegion::long_period, &EewRegion::arrival_time,
        &EewRegion::plum_prediction_time, &EewRegion::unexplained_time, &EewRegion::condition));
static_assert(begins_with<WarnedArea, string, string, bool>(&WarnedArea::code, &WarnedArea::name, &WarnedArea::is_new));
static_assert(count_from_zero(Trend::steady, Trend::raised, Trend::lowered));
static_assert(count_from_zero(ChangeReason::none, ChangeReason::magnitude, ChangeReason::epicenter,
                              ChangeReason::magnitude_and_epicenter, ChangeReason::depth, ChangeReason::plum));
static_assert(begins_with<ForecastChange, Term<Trend>, optional<Term<Trend>>, optional<Term<ChangeReason>>>(
    &ForecastChange::intensity, &ForecastChange::long_period, &ForecastChange::reason));
static_assert(begins_with<RealtimeStation, string, string, optional<CodeName>, optional<CodeName>, optional<CodeName>,
                          optional<Term<Intensity>>, optional<Decimal>>(
    &RealtimeStation::code, &RealtimeStation::name, &RealtimeStation::prefecture, &RealtimeStation::region,
    &RealtimeStation::municipality, &RealtimeStation::intensity, &RealtimeStation::instrumental));
static_assert(
    begins_with<Eew, bool, bool, optional<EewSource>, optional<IntensityRange>, optional<LongPeriodRange>,
                optional<ForecastChange>, vector<EewRegion>, vector<EewRegion>, vector<EewRegion>, vector<WarnedArea>,
                vector<WarnedArea>, vector<WarnedArea>, optional<Term<ChangeReason>>, vector<RealtimeStation>>(
        &Eew::is_final, &Eew::is_warning, &Eew::source, &Eew::max_intensity, &Eew::max_long_period, &Eew::change,
        &Eew::regions, &Eew::municipality_forecasts, &Eew::station_forecasts, &Eew::warned_districts,
        &Eew::warned_prefectures, &Eew::warned_regions, &Eew::widened_because, &Eew::stations));

// eruption.hpp
static_assert(count_from_zero(TimePrecision::year, TimePrecision::month, TimePrecision::day, TimePrecision::hour,
                              TimePrecision::minute, TimePrecision::second, TimePrecision::millisecond));
static_assert(begins_with<RoughTime, Time, optional<Term<TimePrecision>>, optional<string>>(&RoughTime::time,
                                                                                            &RoughTime::precision,
                                                                                            &RoughTime::doubt));
static_assert(begins_with<Quantity, optional<Decimal>, string, string, optional<string>, string>(
    &Quantity::value, &Quantity::unit, &Quantity::label, &Quantity::condition, &Quantity::description));
static_assert(count_from_zero(PlumeState::rising, PlumeState::in_cloud, PlumeState::at_least, PlumeState::no_plume,
                              PlumeState::unknown));
static_assert(begins_with<PlumeHeight, Quantity, optional<PlumeState>>(&PlumeHeight::height, &PlumeHeight::state));
static_assert(count_from_zero(Heading::north, Heading::north_east, Heading::east, Heading::south_east, Heading::south,
                              Heading::south_west, Heading::west, Heading::north_west, Heading::straight_up,
                              Heading::near_crater, Heading::variable, Heading::undetermined, Heading::no_plume));
static_assert(begins_with<Drift, optional<Term<Heading>>, string, optional<string>, string>(
    &Drift::heading, &Drift::label, &Drift::condition, &Drift::description));
static_assert(begins_with<Plume, PlumeHeight, optional<PlumeHeight>, Drift, optional<string>>(
    &Plume::above_crater, &Plume::above_sea_level, &Plume::drift, &Plume::comment));
static_assert(begins_with<WindLayer, Quantity, Quantity, Quantity, optional<string>, string>(
    &WindLayer::height, &WindLayer::direction, &WindLayer::speed, &WindLayer::role, &WindLayer::description));
static_assert(begins_with<Eruption, optional<RoughTime>, optional<string>, optional<Plume>, optional<Plume>,
                          optional<RoughTime>, vector<WindLayer>, optional<string>, optional<string>>(
    &Eruption::time, &Eruption::time_comment, &Eruption::colored_plume, &Eruption::white_plume, &Eruption::wind_time,
    &Eruption::winds, &Eruption::other, &Eruption::appendix));

// header.hpp
static_assert(count_from_zero(
    TelegramType::unknown, TelegramType::eew_delivery_test, TelegramType::eew_warning, TelegramType::eew_forecast,
    TelegramType::eew_ground_motion, TelegramType::realtime_intensity, TelegramType::intensity_bulletin,
    TelegramType::hypocenter_bulletin, TelegramType::hypocenter_and_intensity, TelegramType::earthquake_activity,
    TelegramType::earthquake_counts, TelegramType::hypocenter_update, TelegramType::long_period_observation,
    TelegramType::earthquake_notice, TelegramType::tsunami_warning, TelegramType::tsunami_information,
    TelegramType::tsunami_offshore, TelegramType::nankai_extra, TelegramType::nankai_commentary,
    TelegramType::subsequent_earthquake, TelegramType::tokai_prediction, TelegramType::tokai_caution,
    TelegramType::tokai_investigation, TelegramType::volcano_warning, TelegramType::volcano_commentary,
    TelegramType::eruption_observation, TelegramType::ash_forecast_scheduled, TelegramType::ash_forecast_preliminary,
    TelegramType::ash_forecast_detailed, TelegramType::eruption_bulletin, TelegramType::plume_forecast,
    TelegramType::ash_warning, TelegramType::volcano_marine_warning, TelegramType::volcano_notice));
static_assert(count_from_zero(Format::xml, Format::code, Format::decoded_text));
static_assert(count_from_zero(Status::normal, Status::drill, Status::test));
static_assert(count_from_zero(InfoType::issue, InfoType::correction, InfoType::cancellation, InfoType::delayed));
static_assert(begins_with<HeadlineKind, string, string, string>(&HeadlineKind::code, &HeadlineKind::name,
                                                                &HeadlineKind::condition));
static_assert(begins_with<HeadlineItem, string, vector<HeadlineKind>, vector<HeadlineKind>, vector<CodeName>>(
    &HeadlineItem::list, &HeadlineItem::kinds, &HeadlineItem::previous_kinds, &HeadlineItem::areas));
static_assert(
    begins_with<Header, TelegramType, Format, string, string, Term<Status>, Term<InfoType>, string, vector<string>,
                Time, Time, optional<Time>, optional<string>, optional<string>, optional<Time>, vector<string>, string,
                string, string, string, vector<HeadlineItem>, uint64_t>(
        &Header::type, &Header::format, &Header::control_title, &Header::title, &Header::status, &Header::info_type,
        &Header::editorial_office, &Header::publishing_offices, &Header::sent_time, &Header::report_time,
        &Header::target_time, &Header::target_time_doubt, &Header::target_duration, &Header::valid_until,
        &Header::event_ids, &Header::serial, &Header::info_kind, &Header::info_kind_version, &Header::headline,
        &Header::headline_items, &Header::digest));

// intensity.hpp
static_assert(count_from_zero(Intensity::zero, Intensity::one, Intensity::two, Intensity::three, Intensity::four,
                              Intensity::five_lower, Intensity::five_upper, Intensity::six_lower, Intensity::six_upper,
                              Intensity::seven));
static_assert(count_from_zero(LongPeriodClass::zero, LongPeriodClass::one, LongPeriodClass::two, LongPeriodClass::three,
                              LongPeriodClass::four));
static_assert(begins_with<IntensityRange, Term<Intensity>, Term<Intensity>>(&IntensityRange::from,
                                                                            &IntensityRange::to));

// json.hpp
static_assert(count_from_zero(JsonStyle::compact, JsonStyle::pretty));

// observation.hpp
static_assert(
    begins_with<Shaking, optional<Term<Intensity>>, bool, optional<Term<LongPeriodClass>>, optional<Term<Revision>>>(
        &Shaking::intensity, &Shaking::is_unreported, &Shaking::long_period, &Shaking::revision));
static_assert(begins_with<PeriodBand, optional<int>, optional<Term<LongPeriodClass>>, optional<Decimal>>(
    &PeriodBand::seconds, &PeriodBand::long_period, &PeriodBand::sva));
static_assert(begins_with<ObservedStation, string, string, Shaking, optional<Decimal>, vector<PeriodBand>>(
    &ObservedStation::code, &ObservedStation::name, &ObservedStation::shaking, &ObservedStation::sva,
    &ObservedStation::bands));
static_assert(begins_with<ObservedCity, string, string, Shaking, vector<ObservedStation>>(
    &ObservedCity::code, &ObservedCity::name, &ObservedCity::shaking, &ObservedCity::stations));
static_assert(begins_with<ObservedRegion, string, string, Shaking, vector<ObservedCity>, vector<ObservedStation>>(
    &ObservedRegion::code, &ObservedRegion::name, &ObservedRegion::shaking, &ObservedRegion::cities,
    &ObservedRegion::stations));
static_assert(begins_with<ObservedPrefecture, string, string, Shaking, vector<ObservedRegion>>(
    &ObservedPrefecture::code, &ObservedPrefecture::name, &ObservedPrefecture::shaking, &ObservedPrefecture::regions));
static_assert(count_from_zero(PlaceKind::prefecture, PlaceKind::region, PlaceKind::city, PlaceKind::station));
static_assert(begins_with<ObservedPlace, PlaceKind, string, string, Shaking>(&ObservedPlace::kind, &ObservedPlace::code,
                                                                             &ObservedPlace::name,
                                                                             &ObservedPlace::shaking));
static_assert(begins_with<EarthquakeReport, optional<Earthquake>, optional<Term<Intensity>>, vector<ObservedPrefecture>,
                          bool, bool>(&EarthquakeReport::earthquake, &EarthquakeReport::max_intensity,
                                      &EarthquakeReport::prefectures, &EarthquakeReport::is_distant,
                                      &EarthquakeReport::may_be_eruption));
static_assert(count_from_zero(LongPeriodCategory::moderate, LongPeriodCategory::moderate_weakly_felt,
                              LongPeriodCategory::strong, LongPeriodCategory::strong_weakly_felt));
static_assert(
    begins_with<LongPeriodReport, optional<Earthquake>, optional<Term<Intensity>>, optional<Term<LongPeriodClass>>,
                optional<Term<LongPeriodCategory>>, vector<ObservedPrefecture>>(
        &LongPeriodReport::earthquake, &LongPeriodReport::max_intensity, &LongPeriodReport::max_long_period,
        &LongPeriodReport::category, &LongPeriodReport::prefectures));

// options.hpp
static_assert(begins_with<Limits, size_t, size_t, size_t, size_t, size_t, size_t>(
    &Limits::max_bytes, &Limits::max_depth, &Limits::max_elements, &Limits::max_attributes, &Limits::max_unknown_names,
    &Limits::max_diagnostics));
static_assert(begins_with<Options, bool, Limits, const CodeTables*>(&Options::strict, &Options::limits,
                                                                    &Options::codes));

// parse.hpp
static_assert(begins_with<Result, optional<Telegram>, vector<Diagnostic>>(&Result::telegram, &Result::diagnostics));

// splitter.hpp
static_assert(begins_with<Piece, string, size_t>(&Piece::bytes, &Piece::first_line));

// telegram.hpp
static_assert(begins_with<FixedComment, string, vector<string>>(&FixedComment::text, &FixedComment::codes));
static_assert(begins_with<Comments, optional<FixedComment>, optional<FixedComment>, optional<FixedComment>,
                          optional<FixedComment>, optional<string>, optional<string>>(
    &Comments::warning, &Comments::forecast, &Comments::observation, &Comments::other, &Comments::free,
    &Comments::uri));

// tracker.hpp
static_assert(count_from_zero(UnitState::active, UnitState::final, UnitState::lifted, UnitState::expired,
                              UnitState::cancelled));
static_assert(begins_with<Unit, vector<string>, UnitState, shared_ptr<const Telegram>>(&Unit::event_ids, &Unit::state,
                                                                                       &Unit::newest));
static_assert(count_from_zero(Outcome::started, Outcome::updated, Outcome::corrected, Outcome::cancelled,
                              Outcome::duplicate, Outcome::stale, Outcome::ignored));
static_assert(count_from_zero(AlertKind::regions_warned, AlertKind::forecast_intensity_raised,
                              AlertKind::observed_intensity_raised, AlertKind::tsunami_raised,
                              AlertKind::tsunami_lowered, AlertKind::tsunami_lifted, AlertKind::volcano_raised,
                              AlertKind::volcano_lowered, AlertKind::eruption, AlertKind::ash_raised));
static_assert(begins_with<Alert, AlertKind, vector<CodeName>, optional<Intensity>, optional<TsunamiLevel>,
                          optional<VolcanoAlert>, optional<AshLevel>>(&Alert::kind, &Alert::areas, &Alert::intensity,
                                                                      &Alert::tsunami, &Alert::volcano, &Alert::ash));
static_assert(begins_with<Update, Outcome, optional<Unit>, vector<Alert>, vector<Alert>>(&Update::outcome,
                                                                                         &Update::unit, &Update::alerts,
                                                                                         &Update::drill_alerts));

// tsunami.hpp
static_assert(count_from_zero(TsunamiLevel::none, TsunamiLevel::forecast, TsunamiLevel::advisory, TsunamiLevel::warning,
                              TsunamiLevel::major_warning));
static_assert(count_from_zero(TsunamiChange::unchanged, TsunamiChange::raised, TsunamiChange::lowered,
                              TsunamiChange::lifted));
static_assert(count_from_zero(HeightQualifier::exact, HeightQualifier::more_than, HeightQualifier::less_than,
                              HeightQualifier::huge, HeightQualifier::high, HeightQualifier::unstated));
static_assert(begins_with<TsunamiHeight, optional<Decimal>, HeightQualifier, bool, string, string>(
    &TsunamiHeight::metres, &TsunamiHeight::qualifier, &TsunamiHeight::is_rising, &TsunamiHeight::label,
    &TsunamiHeight::description));
static_assert(count_from_zero(WaveCondition::imminent, WaveCondition::arriving, WaveCondition::arrived,
                              WaveCondition::may_have_arrived, WaveCondition::unidentifiable, WaveCondition::observing,
                              WaveCondition::estimating, WaveCondition::weak, WaveCondition::important,
                              WaveCondition::missing, WaveCondition::higher_on_coast, WaveCondition::highest_to_come));
static_assert(begins_with<WaveConditions, vector<Term<WaveCondition>>>(&WaveConditions::words));
static_assert(count_from_zero(InitialMotion::rise, InitialMotion::fall));
static_assert(begins_with<FirstWave, optional<Time>, optional<Time>, optional<Time>, WaveConditions,
                          optional<Term<InitialMotion>>, optional<TsunamiHeight>, optional<Term<Revision>>>(
    &FirstWave::arrival_time, &FirstWave::earliest_arrival, &FirstWave::latest_arrival, &FirstWave::conditions,
    &FirstWave::initial, &FirstWave::height, &FirstWave::revision));
static_assert(
    begins_with<HighestWave, optional<Time>, optional<TsunamiHeight>, WaveConditions, optional<Term<Revision>>>(
        &HighestWave::time, &HighestWave::height, &HighestWave::conditions, &HighestWave::revision));
static_assert(begins_with<TsunamiStation, string, string, optional<string>, optional<Time>, FirstWave,
                          optional<HighestWave>, bool>(&TsunamiStation::code, &TsunamiStation::name,
                                                       &TsunamiStation::sensor, &TsunamiStation::high_tide,
                                                       &TsunamiStation::first_wave, &TsunamiStation::highest_wave,
                                                       &TsunamiStation::signals_warning_level));
static_assert(begins_with<TsunamiForecast, string, string, CodeName, optional<CodeName>, optional<TsunamiLevel>,
                          optional<TsunamiLevel>, optional<TsunamiChange>, optional<FirstWave>, optional<HighestWave>,
                          vector<TsunamiStation>>(&TsunamiForecast::code, &TsunamiForecast::name,
                                                  &TsunamiForecast::kind, &TsunamiForecast::previous_kind,
                                                  &TsunamiForecast::level, &TsunamiForecast::previous_level,
                                                  &TsunamiForecast::change, &TsunamiForecast::first_wave,
                                                  &TsunamiForecast::highest_wave, &TsunamiForecast::stations));
static_assert(begins_with<TsunamiObservation, optional<CodeName>, vector<TsunamiStation>>(
    &TsunamiObservation::coast, &TsunamiObservation::stations));
static_assert(begins_with<TsunamiEstimate, string, string, optional<FirstWave>, optional<HighestWave>>(
    &TsunamiEstimate::code, &TsunamiEstimate::name, &TsunamiEstimate::first_wave, &TsunamiEstimate::highest_wave));
static_assert(begins_with<Tsunami, vector<TsunamiForecast>, vector<TsunamiObservation>, vector<TsunamiEstimate>,
                          vector<Earthquake>>(&Tsunami::forecasts, &Tsunami::observations, &Tsunami::estimates,
                                              &Tsunami::earthquakes));

// validate.hpp
static_assert(count_from_zero(Verdict::valid, Verdict::invalid, Verdict::not_validated));
static_assert(begins_with<Validation, Verdict, vector<Diagnostic>>(&Validation::verdict, &Validation::diagnostics));

// values.hpp
static_assert(begins_with<CodeName, string, string>(&CodeName::code, &CodeName::name));
static_assert(begins_with<Decimal, double, string>(&Decimal::value, &Decimal::text));
static_assert(begins_with<Term<Intensity>, optional<Intensity>, string>(&Term<Intensity>::value,
                                                                        &Term<Intensity>::text));
static_assert(count_from_zero(Revision::added, Revision::updated, Revision::raised, Revision::lowered));

// volcano.hpp
static_assert(count_from_zero(VolcanoAlert::normal, VolcanoAlert::near_crater, VolcanoAlert::surrounding_sea,
                              VolcanoAlert::whole_mountain, VolcanoAlert::prepare_to_evacuate,
                              VolcanoAlert::settlements_in_danger));
static_assert(count_from_zero(KindChange::issued, KindChange::raised, KindChange::continued, KindChange::switched,
                              KindChange::lowered, KindChange::lifted));
static_assert(count_from_zero(Phenomenon::explosion, Phenomenon::eruption, Phenomenon::continuing_eruption,
                              Phenomenon::eruption_stopped, Phenomenon::frequent_eruptions, Phenomenon::other));
static_assert(count_from_zero(Fall::ash, Fall::light_ash, Fall::moderate_ash, Fall::heavy_ash, Fall::small_stones));
static_assert(begins_with<VolcanoKind, string, string, optional<string>, optional<bool>, optional<VolcanoAlert>,
                          optional<int>, optional<Phenomenon>, bool, optional<Fall>>(
    &VolcanoKind::code, &VolcanoKind::name, &VolcanoKind::formal_name, &VolcanoKind::is_warning, &VolcanoKind::alert,
    &VolcanoKind::level, &VolcanoKind::phenomenon, &VolcanoKind::is_presumed, &VolcanoKind::fall));
static_assert(begins_with<VolcanoState, VolcanoKind, optional<VolcanoKind>, optional<Term<KindChange>>>(
    &VolcanoState::kind, &VolcanoState::previous_kind, &VolcanoState::change));
static_assert(begins_with<VolcanoSite, string, string, optional<Coordinate>, optional<string>, optional<string>,
                          optional<Coordinate>>(&VolcanoSite::code, &VolcanoSite::name, &VolcanoSite::position,
                                                &VolcanoSite::location_note, &VolcanoSite::crater_name,
                                                &VolcanoSite::crater_position));
static_assert(begins_with<Volcano, VolcanoSite, VolcanoState>(&Volcano::site, &Volcano::state));
static_assert(begins_with<VolcanoArea, string, string, VolcanoState>(&VolcanoArea::code, &VolcanoArea::name,
                                                                     &VolcanoArea::state));
static_assert(begins_with<AshZone, VolcanoKind, vector<vector<Point>>, vector<string>, optional<Quantity>,
                          optional<Drift>, optional<Quantity>, optional<string>, vector<CodeName>>(
    &AshZone::kind, &AshZone::polygons, &AshZone::malformed_polygons, &AshZone::size, &AshZone::drift,
    &AshZone::distance, &AshZone::remark, &AshZone::municipalities));
static_assert(begins_with<AshPeriod, string, optional<chrono::hours>, Time, Time, vector<AshZone>>(
    &AshPeriod::label, &AshPeriod::offset, &AshPeriod::start, &AshPeriod::end, &AshPeriod::zones));
static_assert(begins_with<VolcanoProse, optional<string>, optional<string>, optional<string>, optional<string>,
                          optional<string>, optional<string>>(&VolcanoProse::headline, &VolcanoProse::activity,
                                                              &VolcanoProse::prevention, &VolcanoProse::other,
                                                              &VolcanoProse::appendix, &VolcanoProse::text));
static_assert(begins_with<VolcanoReport, optional<string>, vector<Volcano>, vector<VolcanoArea>, vector<VolcanoArea>,
                          vector<VolcanoArea>, optional<Eruption>, vector<AshPeriod>, VolcanoProse>(
    &VolcanoReport::notice, &VolcanoReport::volcanoes, &VolcanoReport::municipalities, &VolcanoReport::responses,
    &VolcanoReport::sea_areas, &VolcanoReport::eruption, &VolcanoReport::ash_fall, &VolcanoReport::prose));
static_assert(count_from_zero(AshLevel::none, AshLevel::advisory, AshLevel::warning));
static_assert(begins_with<AshWarningArea, string, string, CodeName, optional<CodeName>, optional<AshLevel>,
                          optional<AshLevel>, optional<Term<KindChange>>, optional<string>>(
    &AshWarningArea::code, &AshWarningArea::name, &AshWarningArea::kind, &AshWarningArea::previous_kind,
    &AshWarningArea::level, &AshWarningArea::previous_level, &AshWarningArea::change, &AshWarningArea::depth));
static_assert(begins_with<AshSource, VolcanoSite, optional<string>>(&AshSource::site, &AshSource::widespread));
static_assert(begins_with<AshWarning, optional<string>, vector<AshWarningArea>, vector<AshWarningArea>,
                          vector<AshSource>, VolcanoProse>(&AshWarning::notice, &AshWarning::prefectures,
                                                           &AshWarning::municipalities, &AshWarning::sources,
                                                           &AshWarning::prose));

static_assert(std::is_same_v<Time, chrono::sys_time<chrono::milliseconds>>);
static_assert(std::is_same_v<IntensityRange, Range<Intensity>> &&
              std::is_same_v<LongPeriodRange, Range<LongPeriodClass>>);
static_assert(std::is_default_constructible_v<Notice>);

// What the later release of 1.0 added.
template <class Member, class Struct>
constexpr bool has(std::type_identity_t<Member> Struct::* /*member*/) {
  return true;
}

static_assert(has<bool>(&Earthquake::is_detection_time_lost) && has<bool>(&Header::is_sent_time_lost) &&
              has<bool>(&Header::is_report_time_lost));
static_assert(has<vector<Damage>>(&Telegram::damage) && has<bool>(&Telegram::has_skipped));
static_assert(begins_with<Damage, string, string>(&Damage::path, &Damage::id));
static_assert(begins_with<Options, bool, Limits, const CodeTables*, bool>(&Options::strict, &Options::limits,
                                                                          &Options::codes, &Options::forces_xerces));
static_assert(count_from_zero(AshLevel::none, AshLevel::advisory, AshLevel::warning, AshLevel::above_warning));

// place.hpp
static_assert(count_from_zero(PlaceType::prefecture, PlaceType::region, PlaceType::municipality, PlaceType::coast,
                              PlaceType::volcano));
static_assert(begins_with<Place, PlaceType, string, string, string>(&Place::type, &Place::code, &Place::name,
                                                                    &Place::english));
static_assert(begins_with<PlaceSearch, optional<Place>, vector<Place>>(&PlaceSearch::place, &PlaceSearch::candidates));

// situation.hpp
static_assert(count_from_zero(Hazard::shaking, Hazard::tsunami, Hazard::volcano, Hazard::ash, Hazard::megaquake));
static_assert(
    begins_with<InForce, Hazard, Status, CodeName, Time, optional<Time>, vector<string>, optional<EewRegion>,
                optional<TsunamiForecast>, optional<HighestWave>, optional<HighestWave>, optional<VolcanoKind>,
                vector<CodeName>, optional<AshLevel>, optional<AdvisoryZone>, optional<AdvisoryKeyword>>(
        &InForce::hazard, &InForce::status, &InForce::area, &InForce::since, &InForce::until, &InForce::event_ids,
        &InForce::shaking, &InForce::tsunami, &InForce::observed_wave, &InForce::estimated_wave, &InForce::volcano,
        &InForce::municipalities, &InForce::ash, &InForce::zone, &InForce::keyword));
static_assert(begins_with<Situation, vector<InForce>, optional<Time>>(&Situation::in_force, &Situation::newest));

// tracker.hpp
static_assert(count_from_zero(AlertKind::regions_warned, AlertKind::forecast_intensity_raised,
                              AlertKind::observed_intensity_raised, AlertKind::tsunami_raised,
                              AlertKind::tsunami_lowered, AlertKind::tsunami_lifted, AlertKind::volcano_raised,
                              AlertKind::volcano_lowered, AlertKind::eruption, AlertKind::ash_raised,
                              AlertKind::region_intensity_raised, AlertKind::long_period_raised,
                              AlertKind::tsunami_height_raised, AlertKind::offshore_waves, AlertKind::megaquake_started,
                              AlertKind::megaquake_ended, AlertKind::municipalities_warned, AlertKind::volcano_standing,
                              AlertKind::eruption_observed, AlertKind::cancelled));
static_assert(begins_with<Alert, AlertKind, vector<CodeName>, optional<Intensity>, optional<TsunamiLevel>,
                          optional<VolcanoAlert>, optional<AshLevel>, Hazard, optional<IntensityRange>,
                          optional<LongPeriodRange>, optional<TsunamiHeight>, optional<AdvisoryZone>,
                          optional<AdvisoryKeyword>, vector<CodeName>, vector<CodeName>, bool, bool>(
    &Alert::kind, &Alert::areas, &Alert::intensity, &Alert::tsunami, &Alert::volcano, &Alert::ash, &Alert::hazard,
    &Alert::range, &Alert::long_period, &Alert::height, &Alert::zone, &Alert::keyword, &Alert::municipalities,
    &Alert::stations, &Alert::is_observed, &Alert::is_late));
static_assert(begins_with<Update, Outcome, optional<Unit>, vector<Alert>, vector<Alert>, vector<Diagnostic>>(
    &Update::outcome, &Update::unit, &Update::alerts, &Update::drill_alerts, &Update::diagnostics));

// c_api.h
static_assert(count_from_zero(DENBUN_OK, DENBUN_BAD_TELEGRAM, DENBUN_BAD_ARGUMENT, DENBUN_FAILED));
static_assert(DENBUN_STRICT == 1 && DENBUN_DRILLS == 2);

// Added by release 1.1.
static_assert(count_from_zero(Framing::forgiving, Framing::exact));
static_assert(begins_with<Piece, string, size_t, bool>(&Piece::bytes, &Piece::first_line, &Piece::failed_checksum));
static_assert(begins_with<Options, bool, Limits, const CodeTables*, bool, bool>(
    &Options::strict, &Options::limits, &Options::codes, &Options::forces_xerces, &Options::failed_checksum));
static_assert(std::is_same_v<decltype(Telegram::is_weather), bool>);
static_assert(begins_with<Conversion, optional<string>, vector<Diagnostic>>(&Conversion::text,
                                                                            &Conversion::diagnostics));
static_assert(begins_with<AreaWarning, Hazard, CodeName, string, optional<IntensityRange>>(
    &AreaWarning::hazard, &AreaWarning::area, &AreaWarning::level, &AreaWarning::intensity));
static_assert(begins_with<Place, PlaceType, string, string, string, bool>(&Place::type, &Place::code, &Place::name,
                                                                          &Place::english, &Place::is_narrowed));
static_assert(follow(Hazard::megaquake, Hazard::unknown));
static_assert(count_from_zero(Response::none, Response::restricted, Response::evacuate));
static_assert(begins_with<TownResponse, CodeName, Response, CodeName>(&TownResponse::municipality,
                                                                      &TownResponse::response, &TownResponse::kind));
static_assert(
    begins_with<InForce, Hazard, Status, CodeName, Time, optional<Time>, vector<string>, optional<EewRegion>,
                optional<TsunamiForecast>, optional<HighestWave>, optional<HighestWave>, optional<VolcanoKind>,
                vector<CodeName>, optional<AshLevel>, optional<AdvisoryZone>, optional<AdvisoryKeyword>,
                vector<TownResponse>, bool, vector<Fall>, optional<CodeName>, string, bool>(
        &InForce::hazard, &InForce::status, &InForce::area, &InForce::since, &InForce::until, &InForce::event_ids,
        &InForce::shaking, &InForce::tsunami, &InForce::observed_wave, &InForce::estimated_wave, &InForce::volcano,
        &InForce::municipalities, &InForce::ash, &InForce::zone, &InForce::keyword, &InForce::responses,
        &InForce::may_reach_further, &InForce::falls, &InForce::source, &InForce::headline, &InForce::is_observed));
static_assert(follow(AlertKind::cancelled, AlertKind::corrected, AlertKind::ended, AlertKind::another_earthquake,
                     AlertKind::tsunami_forecast, AlertKind::tsunami_assessed, AlertKind::municipalities_eased,
                     AlertKind::ash_forecast, AlertKind::ash_lowered, AlertKind::not_understood,
                     AlertKind::tsunami_arrival_changed, AlertKind::municipality_intensity,
                     AlertKind::earthquake_updated));
static_assert(count_from_zero(AlertTrend::news, AlertTrend::raised, AlertTrend::eased, AlertTrend::cleared));
static_assert(count_from_zero(Language::japanese, Language::english));
static_assert(begins_with<Alert, AlertKind, vector<CodeName>, optional<Intensity>, optional<TsunamiLevel>,
                          optional<VolcanoAlert>, optional<AshLevel>, Hazard, optional<IntensityRange>,
                          optional<LongPeriodRange>, optional<TsunamiHeight>, optional<AdvisoryZone>,
                          optional<AdvisoryKeyword>, vector<CodeName>, vector<CodeName>, bool, bool, AlertTrend,
                          optional<CodeName>, string, optional<Response>, vector<Fall>, optional<CodeName>, string>(
    &Alert::kind, &Alert::areas, &Alert::intensity, &Alert::tsunami, &Alert::volcano, &Alert::ash, &Alert::hazard,
    &Alert::range, &Alert::long_period, &Alert::height, &Alert::zone, &Alert::keyword, &Alert::municipalities,
    &Alert::stations, &Alert::is_observed, &Alert::is_late, &Alert::trend, &Alert::place, &Alert::text,
    &Alert::response, &Alert::falls, &Alert::source, &Alert::headline));
static_assert(DENBUN_ENGLISH == 4 && DENBUN_FAILED_CHECKSUM == 8);

// Added by release 1.2. tests/reading/model/value_semantics.cpp has each `==` and `to_string`.
static_assert(std::is_nothrow_move_constructible_v<Splitter> && std::is_nothrow_move_assignable_v<Splitter>);

}  // namespace released_types
