// Reads geography/grid.tsv, and measures distances on it.

#include "geography/grid.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "geography/table.hpp"

namespace denbun::geography {
namespace {

constexpr double kilometres_in_a_degree = 111.2;

std::vector<Run> read_land() {
  std::vector<Run> runs;
  for (const Fields& row : rows_of("grid.tsv")) {
    const Town* town = find_town(row[0]);
    for (Run run : read_runs(row)) {
      run.town = town;
      runs.push_back(run);
    }
  }
  std::ranges::sort(runs, {}, [](const Run& run) { return std::pair(run.row, run.first_column); });
  return runs;
}

/// How many degrees `degrees` lies outside the cells from `first` to `last`.
double gap_to(double degrees, int first, int last) {
  const double cell = degrees * cells_in_a_degree;
  return std::max({first - cell, cell - (last + 1), 0.0}) / cells_in_a_degree;
}

}  // namespace

std::vector<Run> read_runs(const std::vector<std::string_view>& row) {
  const int south = text::to_int(row[1]).value();
  const int west = text::to_int(row[2]).value();
  std::vector<Run> runs;
  for (const std::string_view run : text::split(row[3], ' ')) {
    // `row:first-last`, or `row:only`.
    const std::size_t colon = run.find(':');
    const std::string_view first = run.substr(colon + 1, run.find('-') - colon - 1);
    const std::string_view last = run.substr(run.find_last_of(":-") + 1);
    runs.push_back({south + text::to_int(run.substr(0, colon)).value(),
                    west + text::to_int(first).value(), west + text::to_int(last).value()});
  }
  return runs;
}

const std::vector<Run>& land() {
  static const auto* const runs = new std::vector<Run>(read_land());
  return *runs;
}

std::vector<const Town*> towns_near(const Point& point, double kilometres) {
  const double reach = kilometres / kilometres_in_a_degree;
  const auto row_at = [](double latitude) { return std::floor(latitude * cells_in_a_degree); };
  const auto first =
      std::ranges::lower_bound(land(), row_at(point.latitude - reach), {},
                               [](const Run& run) { return static_cast<double>(run.row); });
  // A degree of longitude is shorter than one of latitude, by this factor.
  const double narrowing = std::cos(point.latitude * std::numbers::pi / 180);

  std::vector<std::pair<double, const Town*>> by_distance;
  for (auto run = first; run != land().end() && run->row <= row_at(point.latitude + reach); ++run) {
    const double north = gap_to(point.latitude, run->row, run->row);
    const double east = gap_to(point.longitude, run->first_column, run->last_column) * narrowing;
    const double degrees = std::hypot(north, east);
    if (degrees <= reach) by_distance.emplace_back(degrees, run->town);
  }
  std::ranges::sort(by_distance);

  std::vector<const Town*> towns;
  for (const auto& [degrees, town] : by_distance) {
    if (std::ranges::count(towns, town) == 0) towns.push_back(town);
  }
  return towns;
}

}  // namespace denbun::geography
