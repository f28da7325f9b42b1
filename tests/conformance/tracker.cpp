#include "support/support.hpp"
#include "support/tracking.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(tracker_suite)

BOOST_AUTO_TEST_CASE(the_sample_series_end_the_same_in_any_order) {
  std::vector<Path> paths = reference_telegrams();
  std::ranges::copy(files_in(reference("jma/code-telegrams"), ".txt"), std::back_inserter(paths));
  std::vector<Telegram> series;
  series.reserve(paths.size());
  for (const Path& path : paths) series.push_back(parse(read_file(path)).telegram.value());
  check_order_is_irrelevant(series, at("12:00:00"), 20);
}

BOOST_AUTO_TEST_SUITE_END()
