#include "support/support.hpp"

using namespace testing;

BOOST_AUTO_TEST_SUITE(grid_suite)

BOOST_AUTO_TEST_CASE(the_geography_is_what_the_script_makes) {
  const Scratch scratch;
  const std::string folder = scratch.path.string();
  BOOST_TEST(shell("scripts/make-geography " + reference("").string() + ' ' + folder +
                   " && diff -r geography " + folder)
                 .status == 0);
}

BOOST_AUTO_TEST_SUITE_END()
