// Finds the sides of cells that bound an area, and joins them into lines.

#include "map/outline.hpp"

#include <algorithm>
#include <vector>

#include "map/corners.hpp"

namespace denbun::map {
namespace {

/// A side of a cell, walked with the area on its left.
struct Side {
  CornerId from = 0;
  CornerId to = 0;
  bool is_walked = false;
};

/// A coast is bounded by the sea alone.
std::vector<Side> sides_of(const AreaKey& key) {
  const geography::TownSet towns = towns_in(key);
  std::vector<Side> sides;
  const auto add_sides = [&](Cell cell, std::initializer_list<std::size_t> directions) {
    for (const std::size_t direction : directions) {
      const Cell start{cell.column - left_of_side.at(direction).column,
                       cell.row - left_of_side.at(direction).row};
      const geography::Town* across = town_at(start + right_of_side(direction));
      const bool is_outside =
          across == nullptr || (key.first != Layer::coast && !towns[across->index]);
      if (is_outside) sides.push_back({id_of(start), id_of(start + compass.at(direction))});
    }
  };
  for (const geography::Run& run : runs_of(key)) {
    // Only the ends of a run can have sides to the east and west.
    add_sides({run.last_column, run.row}, {1});
    add_sides({run.first_column, run.row}, {3});
    for (int column = run.first_column; column <= run.last_column; ++column)
      add_sides({column, run.row}, {0, 2});
  }
  std::ranges::sort(sides, {}, &Side::from);
  return sides;
}

Line walk(std::vector<Side>& sides, Side* side) {
  Line line = {smoothed(side->from)};
  while (side != nullptr) {
    side->is_walked = true;
    line.push_back(smoothed(side->to));
    const auto onward = std::ranges::equal_range(sides, side->to, {}, &Side::from);
    const auto next = std::ranges::find(onward, false, &Side::is_walked);
    side = next == onward.end() ? nullptr : &*next;
  }
  return line;
}

/// Holes are not told from islands: these are only drawn, by the even-odd rule.
Shape trace(const AreaKey& key) {
  std::vector<Side> sides = sides_of(key);
  Shape shape;
  if (key.first != Layer::coast) {
    for (Side& side : sides) {
      if (!side.is_walked) shape.polygons.push_back({walk(sides, &side)});
    }
    return shape;
  }
  std::vector<CornerId> ends(sides.size());
  std::ranges::transform(sides, ends.begin(), &Side::to);
  std::ranges::sort(ends);
  for (Side& side : sides) {
    const bool begins_stretch = !std::ranges::binary_search(ends, side.from);
    if (begins_stretch && !side.is_walked) shape.lines.push_back(walk(sides, &side));
  }
  for (Side& side : sides) {
    if (!side.is_walked) shape.lines.push_back(walk(sides, &side));  // Round an island.
  }
  return shape;
}

}  // namespace

const Shape& Outlines::of(const AreaKey& key) {
  if (const auto given = given_.find(key); given != given_.end()) return given->second;
  const auto [entry, is_new] = traced_.try_emplace(key);
  if (is_new) entry->second = given_parts_of(key, given_).value_or(Shape{});
  if (is_new && entry->second.polygons.empty()) entry->second = trace(key);
  return entry->second;
}

bool Outlines::is_given(Layer layer) const {
  const auto first = given_.lower_bound({layer, ""});
  return first != given_.end() && first->first.first == layer;
}

}  // namespace denbun::map
