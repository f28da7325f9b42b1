#include "support/bindings_checks.hpp"
#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(bindings_suite)

BOOST_AUTO_TEST_CASE(every_telegram_round_trips_and_matches_the_stock_parser) {
  for (const Path& path : reference_telegrams()) {
    BOOST_TEST_CONTEXT(path) { check_bindings(read_file(path)); }
  }
}

BOOST_AUTO_TEST_CASE(weather_binds_only_with_its_schema) {
  for (const Path& path : files_in(reference("jma/samples-weather"))) {
    BOOST_TEST_CONTEXT(path) {
#ifdef DENBUN_HAS_WEATHER
      BOOST_CHECK(validate(read_file(path)).verdict == Verdict::valid);
      check_bindings(read_file(path));
#else
      BOOST_CHECK(validate(read_file(path)).verdict == Verdict::not_validated);
      BOOST_CHECK(!telegram(read_file(path), "schema.not-validated").has_body());
#endif
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
