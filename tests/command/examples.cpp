#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(examples_suite)

BOOST_AUTO_TEST_CASE(the_examples_do_what_the_docs_say) {
  BOOST_TEST(shell("example_read <examples/eew.xml").out ==
             "DRILL OR TEST\n静岡県中部\n静岡県西部\n静岡県伊豆 (PLUM)\n");
  BOOST_TEST(shell("example_bindings <examples/eew.xml").out == "駿河湾\n");
  BOOST_TEST(shell("cat examples/eew.xml $F/code-37.txt $F/vxse45.xml $F/vxse45-cancel.xml | example_alert").out ==
             "regions_warned: 静岡県中部 静岡県西部 静岡県伊豆\nforecast_intensity_raised: 6+\ncancelled: VXSE45\n");
}

BOOST_AUTO_TEST_SUITE_END()
