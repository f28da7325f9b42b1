// Which town lies where: Japan as cells of 0.02 degrees, about 2 km.

#pragma once

#include <vector>

#include <denbun/coordinate.hpp>

#include "geography/towns.hpp"

namespace denbun::geography {

constexpr int cells_in_a_degree = 50;

/// Cells of one town that lie side by side. Rows count north from the equator, and columns east
/// from Greenwich.
struct Run {
  int row = 0;
  int first_column = 0;
  int last_column = 0;
  const Town* town = nullptr;
};

/// The cells of one row of grid.tsv or shores.tsv, with no town.
std::vector<Run> read_runs(const std::vector<std::string_view>& row);

/// Sorted by row, and then by column.
const std::vector<Run>& land();

/// The towns that have land within that distance of a point, the nearest first.
std::vector<const Town*> towns_near(const Point& point, double kilometres);

}  // namespace denbun::geography
