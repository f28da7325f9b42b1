#include "support/bindings_checks.hpp"
#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(bindings_suite)

BOOST_AUTO_TEST_CASE(every_telegram_round_trips_and_matches_the_stock_parser) {
  for (const Path& path : material()) {
    if (const auto bound = bindings::bind(read_file(path));
        !bound.document || bound.document->body.index() == 0)
      continue;  // Invalid, or weather.
    BOOST_TEST_CONTEXT(path) { check_bindings(read_file(path)); }
  }
}

BOOST_AUTO_TEST_SUITE_END()
