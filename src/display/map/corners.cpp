// Pulls each corner towards its neighbours on the most important border that runs through it.

#include "map/corners.hpp"

#include <algorithm>
#include <cassert>
#include <vector>

#include "support/text.hpp"

namespace denbun::map {
namespace {

using geography::Town;

enum class Border { none, town, region, prefecture, shore };

Border border_between(const Town* one, const Town* other) {
  if (one == other) return Border::none;
  if (one == nullptr || other == nullptr) return Border::shore;
  if (!text::is_same(one->code.substr(0, 2), other->code.substr(0, 2))) return Border::prefecture;
  return text::is_same(one->region, other->region) ? Border::town : Border::region;
}

/// In cells.
struct Shift {
  float east = 0;
  float north = 0;
};

struct Corner {
  CornerId id = 0;
  std::array<bool, 4> leads{};  // In which directions its most important border leaves it.
  std::array<std::uint32_t, 4> neighbours{};
  Shift shift = {};
  bool is_tip = false;
};

Cell cell_of(CornerId id) { return {static_cast<int>(id & 0xFFFFU), static_cast<int>(id >> 16U)}; }

std::array<bool, 4> leads_of(Cell corner) {
  std::array<const Town*, 4> towns{};
  for (std::size_t side = 0; side < 4; ++side)
    towns.at(side) = town_at(corner + left_of_side.at(side));
  std::array<Border, 4> borders{};
  for (std::size_t side = 0; side < 4; ++side)
    borders.at(side) = border_between(towns.at(side), towns.at((side + 3) % 4));
  const Border greatest = std::ranges::max(borders);
  std::array<bool, 4> leads{};
  for (std::size_t side = 0; side < 4; ++side) leads.at(side) = borders.at(side) == greatest;
  return leads;
}

/// The corners that lie on a border, sorted by row and then by column.
std::vector<Corner> find_corners() {
  std::vector<CornerId> ids;
  for (const geography::Run& run : geography::land()) {
    for (int column = run.first_column; column <= run.last_column + 1; ++column) {
      const bool is_end = column == run.first_column || column > run.last_column;
      const auto is_border = [&](int row) {
        return is_end || town_at({column - 1, row}) != run.town ||
               town_at({column, row}) != run.town;
      };
      // A corner with land to its north-east belongs to that cell, so that most are added once.
      if (is_border(run.row - 1)) ids.push_back(id_of({column, run.row}));
      if (town_at({column, run.row + 1}) == nullptr) ids.push_back(id_of({column, run.row + 1}));
    }
  }
  std::ranges::stable_sort(ids);
  ids.erase(std::ranges::unique(ids).begin(), ids.end());

  std::vector<Corner> corners;
  corners.reserve(ids.size());
  for (const CornerId id : ids) corners.push_back({id, leads_of(cell_of(id))});
  return corners;
}

class Corners {
 public:
  Corners() : corners_(find_corners()) {
    for (std::uint32_t number = 0; number < corners_.size(); ++number)
      row_starts_.resize(static_cast<std::size_t>(cell_of(corners_[number].id).row) + 1, number);
    row_starts_.push_back(static_cast<std::uint32_t>(corners_.size()));

    for (Corner& corner : corners_) {
      for (std::size_t side = 0; side < 4; ++side) {
        if (corner.leads.at(side))
          corner.neighbours.at(side) = number_of(id_of(cell_of(corner.id) + compass.at(side)));
      }
    }
    for (Corner& corner : corners_) corner.is_tip = is_tip(corner);
    constexpr int rounds = 4;
    for (int round = 0; round < rounds; ++round) {
      for (Corner& corner : corners_) relax(corner);
    }
  }

  [[nodiscard]] Position position_of(CornerId id) const {
    const Cell cell = cell_of(id);
    const Shift shift = corners_[number_of(id)].shift;
    return {(cell.column + double{shift.east}) * Cell::size,
            (cell.row + double{shift.north}) * Cell::size};
  }

 private:
  [[nodiscard]] std::uint32_t number_of(CornerId id) const {
    const auto row = static_cast<std::size_t>(cell_of(id).row);
    const auto found =
        std::ranges::lower_bound(corners_.begin() + row_starts_.at(row),
                                 corners_.begin() + row_starts_.at(row + 1), id, {}, &Corner::id);
    assert(found != corners_.end() && found->id == id);
    return static_cast<std::uint32_t>(found - corners_.begin());
  }

  /// Whether the border turns back within one cell, round an islet, a cape or an inlet.
  [[nodiscard]] bool is_tip(const Corner& corner) const {
    for (std::size_t side = 0; side < 4; ++side) {
      const std::size_t turn = (side + 1) % 4;
      if (!corner.leads.at(side) || !corner.leads.at(turn)) continue;
      const Corner& ahead = corners_[corner.neighbours.at(side)];
      const Corner& aside = corners_[corner.neighbours.at(turn)];
      if (ahead.leads.at(turn) || aside.leads.at(side)) return true;
    }
    return false;
  }

  /// The limits keep a strait or an island of one cell from closing up.
  void relax(Corner& corner) const {
    constexpr float pull = 0.85F;
    const float limit = corner.is_tip ? 0.2F : 0.4F;
    Shift sum;
    float count = 0;
    for (std::size_t side = 0; side < 4; ++side) {
      if (!corner.leads.at(side)) continue;
      const Shift other = corners_[corner.neighbours.at(side)].shift;
      sum.east += static_cast<float>(compass.at(side).column) + other.east;
      sum.north += static_cast<float>(compass.at(side).row) + other.north;
      ++count;
    }
    corner.shift = {std::clamp(pull * sum.east / count, -limit, limit),
                    std::clamp(pull * sum.north / count, -limit, limit)};
  }

  std::vector<Corner> corners_;
  std::vector<std::uint32_t> row_starts_;
};

}  // namespace

Position smoothed(CornerId corner) {
  static const auto* const corners = new Corners();
  return corners->position_of(corner);
}

}  // namespace denbun::map
