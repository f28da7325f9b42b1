#include "support/bindings_checks.hpp"
#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(bindings_suite)

BOOST_AUTO_TEST_CASE(every_telegram_round_trips_and_matches_the_stock_parser) {
  std::size_t telegrams_bound = 0;
  for (const Path& path : material()) {
    const bindings::Result bound = bindings::bind(read_file(path));
    const bool has_body = bound.document && bound.document->body.index() != 0;
    BOOST_TEST_CONTEXT(path) {
      // Only a telegram that is invalid, or has no schema, may fail to bind.
      if (!has_body) BOOST_TEST(validate(read_file(path)).verdict != Verdict::valid);
      if (has_body) check_bindings(read_file(path));
    }
    if (has_body) ++telegrams_bound;
  }
  BOOST_TEST(telegrams_bound > 0);
}

BOOST_AUTO_TEST_SUITE_END()
