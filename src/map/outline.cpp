#include <algorithm>
#include <array>

#include "map/grid.hpp"

namespace denbun::map {
namespace {

constexpr std::array<Cell, 4> steps = {{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};  // East, north, west, south.
constexpr std::array<Cell, 4> corners = {{{0, 0}, {1, 0}, {1, 1}, {0, 1}}};  // Where a side in that direction starts.

Cell operator+(Cell a, Cell b) { return {a.column + b.column, a.row + b.row}; }

/// A side of a cell, walked with the cell on the left.
struct Side {
  Cell cell;
  std::size_t direction = 0;

  [[nodiscard]] Cell start() const { return cell + corners.at(direction); }
  [[nodiscard]] Cell across() const { return cell + steps.at((direction + 3) % 4); }
  auto operator<=>(const Side&) const = default;
};

struct Vertex {
  Position position;
  Side side;
  bool is_fixed = false;
};

/// Where three areas meet, or two cross. Such a corner stays, so that neighbours' outlines still fit.
bool is_junction(const Grid& grid, Cell corner) {
  std::array<std::string_view, 4> owners;
  for (std::size_t i = 0; i < 4; ++i) {
    const auto found = grid.land.find(corner + corners.at(i) + Cell{-1, -1});
    owners.at(i) = found == grid.land.end() ? "sea" : std::string_view(found->second);
  }
  return std::set(owners.begin(), owners.end()).size() > 2 || (owners[0] == owners[2] && owners[1] == owners[3]);
}

void smooth(std::vector<Vertex>& ring) {
  constexpr std::size_t islet = 10;  // Sides. It would shrink to nothing.
  if (ring.size() <= islet && std::ranges::none_of(ring, &Vertex::is_fixed)) return;
  const std::vector<Vertex> rough = ring;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    if (ring[i].is_fixed) continue;
    const Position before = rough[(i + ring.size() - 1) % ring.size()].position;
    const Position after = rough[(i + 1) % ring.size()].position;
    Position& own = ring[i].position;
    own = {(before.longitude + 2 * own.longitude + after.longitude) / 4,
           (before.latitude + 2 * own.latitude + after.latitude) / 4};
  }
}

/// Through the middles of the outer sides.
std::vector<std::vector<Vertex>> rings_around(const Grid& grid, const std::set<Cell>& cells) {
  std::set<Side> left;
  for (const Cell cell : cells) {
    for (std::size_t direction = 0; direction < 4; ++direction) {
      if (!cells.contains(Side{cell, direction}.across())) left.insert({cell, direction});
    }
  }
  std::vector<std::vector<Vertex>> rings;
  while (!left.empty()) {
    std::vector<Vertex>& ring = rings.emplace_back();
    for (Side side = *left.begin(); left.erase(side) > 0;) {
      const Cell from = side.start();
      const Cell step = steps.at(side.direction);
      if (is_junction(grid, from)) ring.push_back({{from.column * Cell::size, from.row * Cell::size}, side, true});
      ring.push_back(
          {{(from.column + step.column / 2.0) * Cell::size, (from.row + step.row / 2.0) * Cell::size}, side});
      const Side ahead{side.cell + step, side.direction};
      side = !cells.contains(ahead.cell)      ? Side{side.cell, (side.direction + 1) % 4}
             : cells.contains(ahead.across()) ? Side{ahead.across(), (side.direction + 3) % 4}
                                              : ahead;
    }
    smooth(ring);
  }
  return rings;
}

/// The stretches of the shore that run by the coast's cells, and a dot for each islet that the grid lacks.
std::vector<Line> stretches_of(const Grid& grid, const GridArea& coast, const std::set<Cell>& coastal,
                               const std::vector<std::vector<Vertex>>& shores) {
  std::vector<Line> lines;
  for (const std::vector<Vertex>& shore : shores) {
    bool is_running = false;
    for (std::size_t i = 0; i < shore.size(); ++i) {
      // The cell across may be a strait, whose other shore is another coast's.
      const Side side = shore[i].side;
      const bool is_on =
          coast.cells.contains(side.cell) || (coast.cells.contains(side.across()) && !coastal.contains(side.cell));
      if (is_on && !is_running) lines.push_back({shore[i].position});
      if (is_on) lines.back().push_back(shore[(i + 1) % shore.size()].position);
      is_running = is_on;
    }
  }
  for (const Cell cell : coast.cells) {
    const auto is_ashore = [&](std::size_t side) {
      const Cell beside = cell + steps.at(side);
      return grid.land.contains(beside) || grid.land.contains(beside + steps.at((side + 1) % 4));
    };
    if (!grid.land.contains(cell) && !is_ashore(0) && !is_ashore(1) && !is_ashore(2) && !is_ashore(3))
      lines.push_back({cell.centre(), cell.centre()});
  }
  if (lines.empty()) lines.push_back({coast.point, coast.point});
  return lines;
}

}  // namespace

Atlas outline(const Grid& grid) {
  std::set<Cell> land;
  for (const auto& [cell, region] : grid.land) land.insert(cell);
  const std::vector<std::vector<Vertex>> shores = rings_around(grid, land);

  std::set<Cell> coastal;
  for (const auto& [key, area] : grid.areas) {
    if (key.first == Layer::coast) coastal.insert(area.cells.begin(), area.cells.end());
  }

  Atlas atlas;
  for (const auto& [key, area] : grid.areas) {
    if (key.first == Layer::volcano) continue;
    if (key.first == Layer::coast) {
      atlas[key].lines = stretches_of(grid, area, coastal, shores);
      continue;
    }
    // Holes are not told from islands: these are only drawn, by the even-odd rule.
    for (const std::vector<Vertex>& ring : rings_around(grid, area.cells)) {
      Line& line = atlas[key].polygons.emplace_back().emplace_back();
      for (const Vertex& vertex : ring) line.push_back(vertex.position);
    }
  }
  return atlas;
}

}  // namespace denbun::map
