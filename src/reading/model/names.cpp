// The names of the model's enumerators.
#include <denbun/situation.hpp>
#include <denbun/telegram.hpp>

#include "support/enum_names.hpp"

namespace denbun {

std::string_view to_string(CountSpan span) { return enumerator_name(span, "hour total period"); }

std::string_view to_string(AdvisoryZone zone) {
  return enumerator_name(zone, "nankai_trough hokkaido_sanriku tokai");
}

std::string_view to_string(AdvisoryKeyword keyword) {
  return enumerator_name(keyword,
                         "under_investigation megaquake_warning megaquake_caution "
                         "investigation_ended regular_commentary extra_commentary");
}

std::string_view to_string(Datum datum) { return enumerator_name(datum, "world tokyo unstated"); }

std::string_view to_string(DepthState state) {
  return enumerator_name(state, "unknown very_shallow measured very_deep");
}

std::string_view to_string(MagnitudeState state) {
  return enumerator_name(state, "unknown measured above_eight");
}

std::string_view to_string(SourceMethod method) {
  return enumerator_name(method, "located assumed level unrecognised");
}

std::string_view to_string(LocationMethod method) {
  return enumerator_name(
      method,
      "unknown one_station two_stations three_or_four_stations five_or_more_stations "
      "hinet_up_to_four hinet_five_or_more epos_offshore epos_inland settled");
}

std::string_view to_string(MagnitudeMethod method) {
  return enumerator_name(method,
                         "unknown hinet p_phase mixed_phase full_phase epos level_or_assumed");
}

std::string_view to_string(LandOrSea where) { return enumerator_name(where, "land sea"); }

std::string_view to_string(EewLevel level) { return enumerator_name(level, "forecast warning"); }

std::string_view to_string(Arrival arrival) {
  return enumerator_name(arrival, "not_arrived arrived plum");
}

std::string_view to_string(Trend trend) { return enumerator_name(trend, "steady raised lowered"); }

std::string_view to_string(ChangeReason reason) {
  return enumerator_name(reason, "none magnitude epicenter magnitude_and_epicenter depth plum");
}

std::string_view to_string(TimePrecision precision) {
  return enumerator_name(precision, "year month day hour minute second millisecond");
}

std::string_view to_string(PlumeState state) {
  return enumerator_name(state, "rising in_cloud at_least no_plume unknown");
}

std::string_view to_string(Heading heading) {
  return enumerator_name(heading,
                         "north north_east east south_east south south_west west north_west "
                         "straight_up near_crater variable undetermined no_plume");
}

std::string_view to_string(Format format) {
  return enumerator_name(format, "xml code decoded_text");
}

std::string_view to_string(Status status) { return enumerator_name(status, "normal drill test"); }

std::string_view to_string(InfoType type) {
  return enumerator_name(type, "issue correction cancellation delayed");
}

std::string_view to_string(PlaceKind kind) {
  return enumerator_name(kind, "prefecture region city station");
}

std::string_view to_string(LongPeriodCategory category) {
  return enumerator_name(category, "moderate moderate_weakly_felt strong strong_weakly_felt");
}

std::string_view to_string(Response response) {
  return enumerator_name(response, "none restricted evacuate");
}

std::string_view to_string(TsunamiLevel level) {
  return enumerator_name(level, "none forecast advisory warning major_warning");
}

std::string_view to_string(TsunamiChange change) {
  return enumerator_name(change, "unchanged raised lowered lifted");
}

std::string_view to_string(HeightQualifier qualifier) {
  return enumerator_name(qualifier, "exact more_than less_than huge high unstated");
}

std::string_view to_string(WaveCondition condition) {
  return enumerator_name(condition,
                         "imminent arriving arrived may_have_arrived unidentifiable observing "
                         "estimating weak important missing higher_on_coast highest_to_come");
}

std::string_view to_string(InitialMotion motion) { return enumerator_name(motion, "rise fall"); }

std::string_view to_string(Revision revision) {
  return enumerator_name(revision, "added updated raised lowered");
}

std::string_view to_string(VolcanoAlert alert) {
  return enumerator_name(alert,
                         "normal near_crater surrounding_sea whole_mountain prepare_to_evacuate "
                         "settlements_in_danger");
}

std::string_view to_string(KindChange change) {
  return enumerator_name(change, "issued raised continued switched lowered lifted");
}

std::string_view to_string(Phenomenon phenomenon) {
  return enumerator_name(
      phenomenon,
      "explosion eruption continuing_eruption eruption_stopped frequent_eruptions other");
}

std::string_view to_string(Fall fall) {
  return enumerator_name(fall, "ash light_ash moderate_ash heavy_ash small_stones");
}

std::string_view to_string(AshLevel level) {
  return enumerator_name(level, "none advisory warning above_warning");
}

std::string_view to_string(Hazard hazard) {
  return enumerator_name(hazard, "shaking tsunami volcano ash megaquake unknown");
}

}  // namespace denbun
