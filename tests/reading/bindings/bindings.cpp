// Tests the generated classes through the public header.
#include "support/bindings_checks.hpp"
#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(bindings_suite)

BOOST_AUTO_TEST_CASE(fixtures_round_trip_and_match_the_stock_parser) {
  for (const std::string& name : fixture_names()) {
    BOOST_TEST_CONTEXT(name) { check_bindings(fixture(name)); }
  }
}

BOOST_AUTO_TEST_CASE(the_tree_has_readable_names) {
  const bindings::Document document = bindings::bind(fixture("vxse45")).document.value();
  const jmx::seis::Earthquake& earthquake =
      std::get<jmx::seis::Body>(document.body).getEarthquake().at(0);
  BOOST_TEST(static_cast<float>(earthquake.getMagnitude().at(0)) == 7.0F);
  BOOST_CHECK(*earthquake.getHypocenter()->getArea().getLandOrSea() ==
              jmx::seis::HypoAreaLandOrSea::sea);
  BOOST_TEST(document.report.getHead().getReportDateTime().zone_hours() == 9);
}

BOOST_AUTO_TEST_CASE(a_nil_time_stays_nil) {
  const std::string xml = fixture("vfvo52");
  const std::string nil =
      edit(xml, element(xml, "TargetDateTime"),
           "<TargetDateTime xmlns:i='http://www.w3.org/2001/XMLSchema-instance' i:nil='true'/>");
  const bindings::Document document = bindings::bind(nil).document.value();
  BOOST_CHECK(bindings::is_nil(document.report.getHead().getTargetDateTime()));
  BOOST_CHECK(!telegram(serialize(document)).header.target_time);
}

BOOST_AUTO_TEST_CASE(a_body_with_errors_is_not_bound) {
  const bindings::Result result =
      bindings::bind(with(fixture("vxse45"), "jmx_eb:Magnitude", "abc"));
  BOOST_TEST(has_error(result.diagnostics));
  BOOST_TEST(result.document.value().body.index() == 0);
}

BOOST_AUTO_TEST_CASE(a_float_out_of_range_is_rounded_and_damage_is_not_bound) {
  const auto bound = [](const std::string& magnitude) {
    return denbun::bindings::bind(with(fixture("vxse45"), "jmx_eb:Magnitude", magnitude))
        .document.value()
        .body;
  };
  const auto value = [&](const std::string& magnitude) -> float {
    return std::get<jmx::seis::Body>(bound(magnitude))
        .getEarthquake()
        .front()
        .getMagnitude()
        .front();
  };
  BOOST_TEST(value("1e39") == INFINITY);
  BOOST_TEST(value("-1e999") == -INFINITY);
  BOOST_TEST(value("1e-50") == 0);
  BOOST_TEST(bound("x").index() == 0U);
}

BOOST_AUTO_TEST_SUITE_END()
