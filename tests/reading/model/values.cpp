// Tests the small values of the model: intensities, times and coordinates.
#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(values_suite)

BOOST_AUTO_TEST_CASE(intensity_order_is_total_and_not_that_of_the_text) {
  const Strings scale = {"0", "1", "2", "3", "4", "5-", "5+", "6-", "6+", "7"};
  for (std::size_t a = 0; a < scale.size(); ++a) {
    BOOST_TEST(to_string(parse_intensity(scale[a]).value()) == scale[a]);
    for (std::size_t b = 0; b < scale.size(); ++b)
      BOOST_CHECK((parse_intensity(scale[a]) <=> parse_intensity(scale[b])) == (a <=> b));
  }
  for (const char* other : {"不明", "over", "5", "8", ""}) BOOST_CHECK(!parse_intensity(other));
  BOOST_CHECK(parse_long_period_class("4") == LongPeriodClass::four);
  BOOST_CHECK(!parse_long_period_class("5-"));
}

IntensityRange range(const std::string& from, const std::string& to) {
  return {{parse_intensity(from), from}, {parse_intensity(to), to}};
}

BOOST_AUTO_TEST_CASE(a_closed_range_answers_by_its_bounds) {
  BOOST_CHECK(range("4", "5-").may_reach(Intensity::five_lower));
  BOOST_CHECK(!range("4", "5-").may_reach(Intensity::five_upper));
  BOOST_CHECK(range("4", "5-").will_reach(Intensity::four));
  BOOST_CHECK(!range("4", "5-").will_reach(Intensity::five_lower));
  BOOST_CHECK(range("4", "5-").highest_stated() == Intensity::five_lower);
}

BOOST_AUTO_TEST_CASE(an_open_or_unknown_range_rules_nothing_out) {
  BOOST_CHECK(range("5-", "over").is_open());
  BOOST_CHECK(range("5-", "over").may_reach(Intensity::seven));
  BOOST_CHECK(!range("5-", "over").will_reach(Intensity::five_upper));
  BOOST_CHECK(range("5-", "over").highest_stated() == Intensity::five_lower);
  BOOST_CHECK(!range("不明", "不明").is_open());
  BOOST_CHECK(range("不明", "不明").may_reach(Intensity::seven));
  BOOST_CHECK(!range("不明", "不明").will_reach(Intensity::zero));
  BOOST_CHECK(!range("不明", "不明").highest_stated());
}

BOOST_AUTO_TEST_CASE(times_are_instants) {
  const Time billennium{std::chrono::seconds{1'000'000'000}};
  BOOST_CHECK(parse_time("2001-09-09T01:46:40Z") == billennium);
  BOOST_CHECK(parse_time("2001-09-08T22:16:40-03:30") == billennium);
  BOOST_TEST(to_jst_string(billennium) == "2001-09-09T10:46:40+09:00");
  BOOST_TEST(to_utc_string(billennium + std::chrono::milliseconds{50}) ==
             "2001-09-09T01:46:40.050Z");
  BOOST_CHECK(parse_time("2023-12-31T24:00:00Z") == parse_time("2024-01-01T00:00:00Z"));
  for (const char* bad :
       {"2001-09-09T01:46:40", "2023-02-29T00:00:00Z", "2024-01-01T25:00:00Z", "yesterday", ""})
    BOOST_CHECK(!parse_time(bad));
}

Hypocenter located_at(const std::string& iso6709, const std::string& expected_ids = "") {
  return body<EarthquakeReport>(with(fixture("vxse52"), "jmx_eb:Coordinate", iso6709), expected_ids)
      .earthquake.value()
      .hypocenter.value();
}

BOOST_AUTO_TEST_CASE(iso6709_has_three_forms) {
  const auto check = [](const std::string& written, double latitude, double longitude) {
    const Point point = located_at(written).coordinate.point.value();
    BOOST_TEST(point.latitude == latitude, boost::test_tools::tolerance(1e-9));
    BOOST_TEST(point.longitude == longitude, boost::test_tools::tolerance(1e-9));
  };
  check("+34.7+138.5-20000/", 34.7, 138.5);
  check("-7.4-82.5/", -7.4, -82.5);
  check("+3430.0+13845.0-1000/", 34.5, 138.75);
  check("-0030.0-07215.0/", -0.5, -72.25);
  check("+343018+1384536/", 34.505, 138.76);
  check("\n +34.7+138.5-20000 ", 34.7, 138.5);
}

BOOST_AUTO_TEST_CASE(a_malformed_coordinate_keeps_its_text_and_its_telegram) {
  for (const char* bad : {"+91.0+138.5/", "+34.7+181.0/", "+3460.0+13830.0/", "+34.7+13830.0/",
                          "34.7+138.5/", "+34.7/", "+34.+138.5/", "+34.7+138.5/x"}) {
    const Hypocenter hypocenter = located_at(bad, "value.coordinate");
    BOOST_CHECK(!hypocenter.coordinate.point);
    BOOST_TEST(hypocenter.coordinate.text == bad);
  }
}

BOOST_AUTO_TEST_CASE(depth_has_four_states) {
  BOOST_CHECK(located_at("+34.7+138.5-20000/").depth.kilometres == 20.0);
  for (const auto& [written, state] :
       std::map<std::string, DepthState>{{"+34.7+138.5+0/", DepthState::very_shallow},
                                         {"+34.7+138.5/", DepthState::unknown},
                                         {"+34.7+138.5-700000/", DepthState::very_deep},
                                         {"", DepthState::unknown}}) {
    BOOST_CHECK(located_at(written).depth.state == state);
    BOOST_CHECK(!located_at(written).depth.kilometres);
  }
  BOOST_CHECK(!located_at("").coordinate.point);
}

BOOST_AUTO_TEST_CASE(the_datum_is_reported_and_not_converted) {
  const std::string tokyo =
      edit(fixture("vxse52"), "<jmx_eb:Coordinate ", "<jmx_eb:Coordinate datum='日本測地系' ");
  const Coordinate coordinate =
      body<EarthquakeReport>(tokyo).earthquake.value().hypocenter.value().coordinate;
  BOOST_CHECK(coordinate.datum == Datum::tokyo);
  BOOST_TEST(coordinate.point.value().latitude == 34.7);
  BOOST_CHECK(located_at("+34.7+138.5/").coordinate.datum == Datum::world);
}

BOOST_AUTO_TEST_SUITE_END()
