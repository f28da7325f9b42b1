#pragma once

#include <compare>
#include <set>

#include "map/shape.hpp"

namespace denbun::map {

/// A square of 0.1 degrees, by its south-west corner in tenths of a degree.
struct Cell {
  static constexpr double size = 0.1;

  int column = 0;
  int row = 0;

  static Cell at(Position position);
  [[nodiscard]] Position centre() const { return {(column + 0.5) * size, (row + 0.5) * size}; }
  auto operator<=>(const Cell&) const = default;
};

struct GridArea {
  Position point;  ///< In it, or on it.
  std::set<Cell> cells;
};

/// Where each region, coast, prefecture and volcano lies, coarsely.
struct Grid {
  static const Grid& built_in();

  /// Null for an area that it does not know.
  [[nodiscard]] const GridArea* find(const AreaKey& key) const;

  std::map<AreaKey, GridArea> areas;
  std::map<Cell, std::string> land;  ///< The region of each cell.
};

/// The grid's areas as smoothed outlines.
Atlas outline(const Grid& grid);

}  // namespace denbun::map
