// Tests the reading of early warnings.
#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(eew_suite)

BOOST_AUTO_TEST_CASE(each_region_has_a_level_and_one_kind_of_time) {
  const std::vector<EewRegion> regions = body<Eew>(fixture("vxse45")).regions;
  BOOST_REQUIRE(regions.size() == 4);
  BOOST_TEST(!regions[0].is_warning());
  BOOST_TEST(regions[0].arrival == Arrival::not_arrived);
  BOOST_TEST(regions[0].arrival_time == at("12:00:31"));
  BOOST_TEST(regions[1].is_warning());
  BOOST_TEST(regions[1].arrival == Arrival::arrived);
  BOOST_TEST(!regions[1].arrival_time);
  BOOST_TEST(regions[1].intensity.from == Intensity::six_lower);
  BOOST_TEST(regions[1].intensity.to == Intensity::six_upper);
  BOOST_CHECK(regions[1].long_period.value().will_reach(LongPeriodClass::three));
  BOOST_TEST(regions[3].is_warning());
  BOOST_TEST(regions[3].is_plum());
  BOOST_TEST(!regions[3].arrival_time);
  BOOST_CHECK(regions[3].plum_prediction_time == at("12:00:14"));
  BOOST_TEST(regions[3].prefecture.code == "9220");
}

BOOST_AUTO_TEST_CASE(an_unknown_kind_keeps_the_warning_and_claims_no_arrival) {
  for (const char* code : {"<Code>15<", "<Code>X<"}) {
    const EewRegion region =
        body<Eew>(edit(fixture("vxse45"), "<Code>19<", code), "value.unknown").regions.at(3);
    BOOST_TEST(region.is_warning());
    BOOST_TEST(!region.arrival);
    BOOST_TEST(!region.arrival_time);
    BOOST_TEST(!region.plum_prediction_time);
    BOOST_CHECK(region.unexplained_time == at("12:00:14"));
  }
}

BOOST_AUTO_TEST_CASE(an_unknown_intensity_is_not_filtered_out) {
  const EewRegion region =
      body<Eew>(edit(fixture("vxse45"), "<To>4<", "<To>8<"), "value.unknown").regions.at(0);
  BOOST_TEST(region.intensity.to.text == "8");
  BOOST_CHECK(region.intensity.may_reach(Intensity::seven));
}

BOOST_AUTO_TEST_CASE(a_located_source_is_measured) {
  const EewSource source = body<Eew>(fixture("vxse45")).source.value();
  BOOST_TEST(source.method == SourceMethod::located);
  BOOST_TEST(!source.placeholder);
  BOOST_TEST(source.measured.value().magnitude.value.value().text == "7.0");
  BOOST_TEST(source.measured->origin_time == at("12:00:00"));
  BOOST_TEST(source.detection_time == at("12:00:04"));
  BOOST_CHECK(source.land_or_sea == LandOrSea::sea);
  BOOST_CHECK(source.accuracy.value().epicenter == LocationMethod::five_or_more_stations);
  BOOST_CHECK(source.accuracy->magnitude == MagnitudeMethod::full_phase);
}

BOOST_AUTO_TEST_CASE(plum_and_the_level_method_have_the_same_ranks_and_no_measurements) {
  const EewSource assumed = body<Eew>(fixture("vxse43-assumed")).source.value();
  const EewSource level = body<Eew>(fixture("vxse44-level")).source.value();
  BOOST_TEST(assumed.method == SourceMethod::assumed);
  BOOST_TEST(!assumed.measured);
  BOOST_CHECK(assumed.placeholder.value().origin_time > assumed.detection_time);
  BOOST_TEST(level.method == SourceMethod::level);
  BOOST_TEST(!level.measured);
  BOOST_TEST(!level.placeholder.value().origin_time);
  BOOST_CHECK(assumed.accuracy.value().magnitude.value == level.accuracy.value().magnitude.value);
}

BOOST_AUTO_TEST_CASE(an_unknown_condition_is_not_offered_as_measured) {
  const EewSource source =
      body<Eew>(with(fixture("vxse43-assumed"), "Condition", "暫定"), "value.unknown")
          .source.value();
  BOOST_TEST(source.method == SourceMethod::unrecognised);
  BOOST_TEST(!source.measured);
  BOOST_TEST(source.condition == "暫定");
}

BOOST_AUTO_TEST_CASE(a_settled_source_is_not_a_final_report) {
  const Eew settled = body<Eew>(fixture("vxse45"));
  BOOST_TEST(settled.source.value().is_settled());
  BOOST_TEST(!settled.is_final);
  const Eew last = body<Eew>(
      edit(fixture("vxse44-level"), "</Body>", "<NextAdvisory>最終報です</NextAdvisory></Body>"));
  BOOST_TEST(!last.source.value().is_settled());
  BOOST_TEST(last.is_final);
}

BOOST_AUTO_TEST_CASE(warned_areas_say_which_are_new) {
  const Eew eew = body<Eew>(fixture("vxse45"));
  BOOST_REQUIRE(eew.warned_regions.size() == 3);
  BOOST_TEST(eew.warned_regions[0].code == "440");
  BOOST_TEST(eew.warned_regions[0].is_new);
  BOOST_TEST(!eew.warned_regions[1].is_new);
  BOOST_TEST(eew.warned_districts.at(0).name == "東海");
  BOOST_TEST(eew.warned_prefectures.at(0).code == "9220");
  BOOST_TEST(eew.is_warning);
  BOOST_TEST(!body<Eew>(fixture("vxse44-level")).is_warning);
  BOOST_TEST(eew.change.value().intensity == Trend::raised);
  BOOST_TEST(eew.change->reason == ChangeReason::plum);
}

BOOST_AUTO_TEST_CASE(sparse_reports_are_read) {
  const std::string sparse = without(
      without(without(with(fixture("vxse45"), "NumberOfMagnitudeCalculation", "0"), "ReduceName"),
              "ReduceCode"),
      "Intensity");
  const Eew eew = body<Eew>(sparse);
  BOOST_TEST(!eew.source.value().accuracy.value().magnitude_stations);
  BOOST_TEST(!eew.source->short_epicenter);
  BOOST_TEST(!eew.max_intensity);
  BOOST_TEST(json_of(sparse)["body"]["earthquake"]["hypocenter"]["reduce"] ==
             Json::parse(R"({"code":"-1","name":null})"));
}

BOOST_AUTO_TEST_CASE(real_time_stations_keep_their_digits) {
  const std::vector<RealtimeStation> stations = body<Eew>(fixture("vxse47")).stations;
  BOOST_REQUIRE(stations.size() == 2);
  BOOST_TEST(stations[0].code == "22101AA");
  BOOST_TEST(stations[0].intensity == Intensity::five_upper);
  BOOST_TEST(stations[0].instrumental.value().text == "5.0");
  BOOST_TEST(stations[1].instrumental.value().value == -0.4);
}

BOOST_AUTO_TEST_SUITE_END()
