// Smooths the grid's steps. Each corner on a border is moved once, for all areas, so that
// neighbours' outlines fit.

#pragma once

#include <array>
#include <cstdint>

#include "map/land.hpp"

namespace denbun::map {

/// East, north, west and south.
constexpr std::array<Cell, 4> compass = {{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};

/// Of the side that leaves a corner in each of those directions: the cell on its left, as a step
/// from the corner.
constexpr std::array<Cell, 4> left_of_side = {{{0, 0}, {-1, 0}, {-1, -1}, {0, -1}}};

/// The cell on its right is on the left of the side before.
constexpr Cell right_of_side(std::size_t direction) { return left_of_side.at((direction + 3) % 4); }

using CornerId = std::uint32_t;

constexpr CornerId id_of(Cell corner) {
  return static_cast<CornerId>(corner.row << 16U | corner.column);
}

/// The corner must lie on the border of a town.
Position smoothed(CornerId corner);

}  // namespace denbun::map
