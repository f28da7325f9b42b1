#include <cmath>

#include "support/support.hpp"

using namespace testing;

BOOST_AUTO_TEST_SUITE(grid_suite)

BOOST_AUTO_TEST_CASE(the_grid_is_what_the_script_makes) {
  BOOST_CHECK(shell("scripts/make-grid " + reference("geo").string() + ' ' + reference("jma/samples").string()).out ==
              read_file(source("src/map/grid.tsv")));
}

BOOST_AUTO_TEST_CASE(the_geography_is_what_the_script_makes) {
  const Scratch scratch;
  const std::string folder = scratch.path.string();
  BOOST_TEST(
      shell("scripts/make-geography " + reference("").string() + ' ' + folder + " && diff -r geography " + folder)
          .status == 0);
}

/// Those points were computed by others.
BOOST_AUTO_TEST_CASE(a_point_inside_each_region_is_in_or_next_to_its_cells) {
  std::map<std::string, std::string> runs;
  for (const Strings& row : read_rows(source("src/map/grid.tsv"))) {
    if (row.size() == 5 && row[0] == "region") runs[row[1]] = row[4];
  }
  const std::vector<Strings> points = read_rows(reference("geo/region_point.tsv"));
  BOOST_TEST(points.size() == 188U);
  for (const Strings& point : points) {
    std::istringstream cells(runs[point[0]]);
    bool is_near = false;
    for (std::string run; cells >> run;) {
      const double north = std::floor(std::stod(point[2]) * 10) - std::stoi(run);
      const double column = std::floor(std::stod(point[3]) * 10);
      is_near |= std::abs(north) <= 1 && column + 1 >= std::stoi(run.substr(run.find(':') + 1)) &&
                 column - 1 <= std::stoi(run.substr(run.find_last_of(":-") + 1));
    }
    BOOST_TEST(is_near, point[1]);
  }
}

BOOST_AUTO_TEST_SUITE_END()
