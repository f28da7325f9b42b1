// Tests the reading of earthquake reports.
#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(earthquake_suite)

Strings names_from(const EarthquakeReport& report, Intensity threshold) {
  Strings names;
  for (const ObservedPlace& place : report.at_or_above(threshold)) names.push_back(place.name);
  return names;
}

BOOST_AUTO_TEST_CASE(a_threshold_never_drops_the_unreported) {
  const auto report = body<EarthquakeReport>(fixture("vxse53"));
  BOOST_TEST(names_from(report, Intensity::six_lower) ==
                 Strings({"静岡県", "静岡県中部", "焼津市", "架空港＊", "藤枝市", "架空谷"}),
             boost::test_tools::per_element());
  BOOST_TEST(
      names_from(report, Intensity::seven) == Strings({"静岡県", "静岡県中部", "藤枝市", "架空谷"}),
      boost::test_tools::per_element());
  BOOST_TEST(names_from(report, Intensity::one).size() == 12U);
}

BOOST_AUTO_TEST_CASE(a_city_can_be_both_measured_and_unreported) {
  const ObservedCity city =
      body<EarthquakeReport>(fixture("vxse53")).prefectures.at(0).regions.at(0).cities.at(1);
  BOOST_TEST(city.shaking.intensity == Intensity::four);
  BOOST_TEST(city.shaking.is_unreported);
  BOOST_TEST(!city.stations.at(1).shaking.intensity);
  BOOST_TEST(city.stations[1].shaking.is_unreported);
  const auto silent = body<EarthquakeReport>(edit(fixture("vxse53"), "<MaxInt>4</MaxInt>", ""));
  BOOST_CHECK(!silent.prefectures.at(0).regions.at(0).cities.at(1).shaking.intensity);
}

BOOST_AUTO_TEST_CASE(padded_values_are_read) {
  const auto report = body<EarthquakeReport>(
      with(with(fixture("vxse53"), "MaxInt", "6- "), "jmx_eb:Magnitude", "\n  7.0\n"));
  BOOST_CHECK(report.max_intensity == Intensity::six_lower);
  BOOST_TEST(report.earthquake.value().magnitude.value.value().text == "7.0");
}

BOOST_AUTO_TEST_CASE(revisions_go_both_ways) {
  const auto report = body<EarthquakeReport>(fixture("vxse53"));
  BOOST_CHECK(report.prefectures.at(1).shaking.revision == Revision::lowered);
  BOOST_CHECK(report.prefectures[0].regions.at(0).cities.at(0).stations.at(0).shaking.revision ==
              Revision::raised);
}

BOOST_AUTO_TEST_CASE(unknown_and_above_eight_are_different_magnitudes) {
  BOOST_CHECK(body<Tsunami>(fixture("vtse41")).earthquakes.at(0).magnitude.state ==
              MagnitudeState::above_eight);
  const Magnitude unknown = body<Tsunami>(edit(fixture("vtse41"), "Ｍ８を超える巨大地震", "Ｍ不明"))
                                .earthquakes.at(0)
                                .magnitude;
  BOOST_TEST(unknown.state == MagnitudeState::unknown);
  BOOST_TEST(!unknown.value);
}

BOOST_AUTO_TEST_CASE(distant_earthquakes_and_eruptions) {
  const auto distant = body<EarthquakeReport>(fixture("vxse53-distant"));
  BOOST_TEST(distant.is_distant);
  BOOST_TEST(!distant.may_be_eruption);
  BOOST_TEST(distant.prefectures.empty());
  BOOST_CHECK(distant.earthquake.value().hypocenter.value().agency == "ＰＴＷＣ");
  BOOST_TEST(distant.earthquake->hypocenter->detailed_epicenter.value().code == "1135");
  BOOST_CHECK(body<EarthquakeReport>(
                  with(fixture("vxse53-distant"), "FreeFormComment", "大規模な噴火が発生しました"))
                  .may_be_eruption);
  BOOST_CHECK(
      !body<EarthquakeReport>(with(without(fixture("vxse53"), "Intensity"), "Headline", "<Text/>"))
           .is_distant);
}

BOOST_AUTO_TEST_CASE(a_landmark_is_taken_apart) {
  const Landmark landmark = body<EarthquakeReport>(fixture("vxse53"))
                                .earthquake.value()
                                .hypocenter.value()
                                .landmark.value();
  BOOST_TEST(landmark.place.name == "御前崎");
  BOOST_TEST(landmark.place.code == "305");
  BOOST_TEST(landmark.direction == "東北東");
  BOOST_TEST(landmark.kilometres == 30);
}

BOOST_AUTO_TEST_CASE(an_update_gives_the_point_twice) {
  const Hypocenter source =
      body<EarthquakeReport>(fixture("vxse61")).earthquake.value().hypocenter.value();
  BOOST_TEST(source.coordinate.point.value().latitude == 34.7);
  BOOST_TEST(source.precise.value().point.value().latitude == 34.71,
             boost::test_tools::tolerance(1e-9));
  BOOST_TEST(source.depth.kilometres == 20.0);
  BOOST_TEST(source.precise_depth.value().kilometres == 23.0);
}

BOOST_AUTO_TEST_CASE(long_period_motion_by_station_and_band) {
  const auto report = body<LongPeriodReport>(fixture("vxse62"));
  BOOST_TEST(report.category == LongPeriodCategory::strong_weakly_felt);
  BOOST_TEST(report.max_long_period == LongPeriodClass::three);
  const ObservedStation station = report.prefectures.at(0).regions.at(0).stations.at(0);
  BOOST_REQUIRE(station.bands.size() == 7);
  BOOST_TEST(station.bands[1].seconds == 2);
  BOOST_TEST(station.bands[1].long_period == LongPeriodClass::three);
  BOOST_TEST(station.bands[1].sva.value().text == "61.0");
  BOOST_CHECK(!body<LongPeriodReport>(edit(fixture("vxse62"), "cm/s", "m/s"), "value.unit")
                   .prefectures.at(0)
                   .regions.at(0)
                   .stations.at(0)
                   .sva);
}

BOOST_AUTO_TEST_CASE(a_count_of_minus_one_is_not_reported) {
  const std::vector<EarthquakeCount> counts = body<EarthquakeCounts>(fixture("vxse60")).counts;
  BOOST_TEST(counts.at(0).span == CountSpan::hour);
  BOOST_TEST(!counts[0].all);
  BOOST_TEST(counts[0].felt == 0);
  BOOST_TEST(counts.at(1).span == CountSpan::total);
  BOOST_TEST(counts[1].all == 1200);
  BOOST_TEST(counts[1].start == at("09:00:00"));
  BOOST_CHECK(telegram(fixture("vxse60")).next_advisory == "次は１５時です");
}

BOOST_AUTO_TEST_CASE(names_and_advisories) {
  BOOST_CHECK(body<EarthquakeActivity>(fixture("vxse56")).english_name ==
              "The Imaginary Earthquake");
  BOOST_CHECK(body<Advisory>(fixture("vyse50")).keyword == AdvisoryKeyword::megaquake_warning);
  const std::string untitled = edit(fixture("vyse50"), "（巨大地震警戒）", "");
  BOOST_CHECK(body<Advisory>(with(with(untitled, "Name", "巨大地震注意"), "Code", "130")).keyword ==
              AdvisoryKeyword::megaquake_caution);
  BOOST_CHECK(!body<Advisory>(with(with(untitled, "Name", "新語"), "Code", "140"), "value.unknown")
                   .keyword);
  BOOST_CHECK(body<Advisory>(fixture("vyse60")).zone == AdvisoryZone::hokkaido_sanriku);
  BOOST_CHECK(body<Advisory>(fixture("vyse41")).zone == AdvisoryZone::tokai);
}

BOOST_AUTO_TEST_CASE(what_the_model_has_no_place_for_is_announced) {
  telegram(edit(fixture("vxse53"), "<Int>6-</Int>", "<Int>6-</Int><K>5.7</K>"), "value.not-read");
  telegram(edit(fixture("vxse52"), "<Earthquake>", "<Naming>名</Naming><Earthquake>"),
           "value.not-read");
}

BOOST_AUTO_TEST_SUITE_END()
