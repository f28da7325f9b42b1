// Japan's land for drawing: which town has each cell, and which towns make up each area.

#pragma once

#include <optional>
#include <vector>

#include "geography/grid.hpp"
#include "map/shape.hpp"

namespace denbun::map {

/// A square of the grid, or the corner at its south-west. Columns count east from Greenwich, and
/// rows north from the equator.
struct Cell {
  static constexpr double size = 1.0 / geography::cells_in_a_degree;  ///< Degrees.

  int column = 0;
  int row = 0;

  static Cell at(Position position);
  [[nodiscard]] Position centre() const { return {(column + 0.5) * size, (row + 0.5) * size}; }
  Cell operator+(Cell step) const { return {column + step.column, row + step.row}; }
};

/// Null at sea.
const geography::Town* town_at(Cell cell);

/// Every area of a layer that has land. The region with no code is the land that is in none of
/// JMA's.
std::vector<AreaKey> areas_of(Layer layer);

/// For a coast, the cells on its shore. None for an area that the grid lacks.
const std::vector<geography::Run>& runs_of(const AreaKey& key);

/// Calls `visit` with each of an area's cells.
template <class Visit>
void for_each_cell(const AreaKey& key, Visit visit) {
  for (const geography::Run& run : runs_of(key)) {
    for (int column = run.first_column; column <= run.last_column; ++column)
      visit(Cell{column, run.row});
  }
}

/// The towns of an area that is no coast.
geography::TownSet towns_in(const AreaKey& key);

/// Of all its cells.
Box bounds_of(const AreaKey& key);

/// Where an area is.
struct Extent {
  Position point;  ///< Well inside it, or midway along a coast.
  Box box;         ///< Without rocks far out at sea.
};

/// Empty for an area that the grid lacks.
std::optional<Extent> extent_of(const AreaKey& key);

/// The key of a municipality as a telegram names it. Its code is empty if the tables lack it.
AreaKey town_key(const CodeName& municipality);

/// Empty for a few volcanoes.
std::optional<Position> summit_of(std::string_view volcano_code);

}  // namespace denbun::map
