// Indexes the tables of geography/ by cell and by area.

#include "map/land.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <map>

#include "code_tables/areas.hpp"
#include "geography/table.hpp"

namespace denbun::map {
namespace {

using geography::Run;
using geography::Town;

/// Each row's cells from its first land to its last.
class Raster {
 public:
  Raster() : first_row_(geography::land().front().row) {
    for (const Run& run : geography::land()) {
      rows_.resize(static_cast<std::size_t>(run.row - first_row_) + 1);
      Row& row = rows_.back();
      if (row.towns.empty()) row.first_column = run.first_column;
      row.towns.resize(static_cast<std::size_t>(run.first_column - row.first_column), sea);
      row.towns.resize(static_cast<std::size_t>(run.last_column - row.first_column) + 1,
                       static_cast<std::uint16_t>(run.town->index));
    }
  }

  [[nodiscard]] const Town* at(Cell cell) const {
    // What is negative becomes too large.
    const auto row = static_cast<std::size_t>(cell.row - first_row_);
    if (row >= rows_.size()) return nullptr;
    const auto column = static_cast<std::size_t>(cell.column - rows_[row].first_column);
    if (column >= rows_[row].towns.size() || rows_[row].towns[column] == sea) return nullptr;
    return &towns_[rows_[row].towns[column]];
  }

 private:
  static constexpr std::uint16_t sea = UINT16_MAX;

  struct Row {
    int first_column = 0;
    std::vector<std::uint16_t> towns;
  };

  const std::vector<Town>& towns_ = geography::all_towns();
  int first_row_;
  std::vector<Row> rows_;
};

using RunsByArea = std::map<AreaKey, std::vector<Run>>;

RunsByArea index_areas() {
  std::vector<std::vector<Run>> runs_of_towns(geography::all_towns().size());
  for (const Run& run : geography::land()) runs_of_towns[run.town->index].push_back(run);

  RunsByArea areas;
  for (const Town& town : geography::all_towns()) {
    const std::vector<Run>& runs = runs_of_towns[town.index];
    const auto add_to = [&](Layer layer, std::string_view code) {
      std::vector<Run>& all = areas[{layer, std::string(code)}];
      all.insert(all.end(), runs.begin(), runs.end());
    };
    if (runs.empty()) continue;
    // Islands that only volcano telegrams name have no intensity of their own, so no region's
    // colour may cover them.
    const bool is_in_region = AreaTable::municipalities().with_code(town.code) != nullptr;
    add_to(Layer::municipality, town.code);
    if (!town.part_of.empty()) add_to(Layer::municipality, town.part_of);
    add_to(Layer::region, is_in_region ? town.region : "");
    add_to(Layer::prefecture, town.code.substr(0, 2));
  }
  for (const geography::Fields& row : geography::rows_of("shores.tsv"))
    areas[{Layer::coast, std::string(row[0])}] = geography::read_runs(row);
  return areas;
}

const RunsByArea& all_areas() {
  static const auto* const areas = new RunsByArea(index_areas());
  return *areas;
}

Cell middle_of(const Run& run) { return {(run.first_column + run.last_column) / 2, run.row}; }

/// Whether the cells that many steps away, in eight directions, are all in the towns.
bool is_surrounded(Cell cell, int steps, const geography::TownSet& towns) {
  constexpr std::array<Cell, 8> directions = {
      {{1, 1}, {-1, -1}, {-1, 1}, {1, -1}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}}};
  return std::ranges::all_of(directions, [&](Cell direction) {
    const Town* town = town_at(cell + Cell{direction.column * steps, direction.row * steps});
    return town != nullptr && towns[town->index];
  });
}

/// How many steps lead from a cell to the nearest edge of the towns. It is 0 where that is plainly
/// below `wanted`.
int depth_of(Cell cell, const geography::TownSet& towns, int wanted) {
  if (wanted > 1 && !is_surrounded(cell, wanted - 1, towns)) return 0;
  int depth = 1;
  while (is_surrounded(cell, depth, towns)) ++depth;
  return depth;
}

/// Medians, which a distant island does not pull out to sea.
Cell median_of(const std::vector<Run>& runs) {
  std::vector<int> columns;
  std::vector<int> rows;
  for (const Run& run : runs) {
    columns.push_back(middle_of(run).column);
    rows.push_back(run.row);
  }
  std::ranges::sort(columns);
  std::ranges::sort(rows);
  return {columns[runs.size() / 2], rows[runs.size() / 2]};
}

/// Of the runs whose middles lie deepest in the towns, the one nearest to the median.
const Run& innermost_of(const std::vector<Run>& runs, const geography::TownSet& towns) {
  const Cell median = median_of(runs);
  const Run* best = &runs.front();
  std::pair best_merit(0, 0);
  for (const Run& run : runs) {
    const Cell cell = middle_of(run);
    const std::pair merit(depth_of(cell, towns, best_merit.first),
                          -std::abs(cell.column - median.column) - std::abs(cell.row - median.row));
    if (merit <= best_merit) continue;
    best = &run;
    best_merit = merit;
  }
  return *best;
}

Box box_of(const Run& run) {
  return {run.first_column * Cell::size, run.row * Cell::size, (run.last_column + 1) * Cell::size,
          (run.row + 1) * Cell::size};
}

}  // namespace

Cell Cell::at(Position position) {
  return {static_cast<int>(std::floor(position.longitude / size)),
          static_cast<int>(std::floor(position.latitude / size))};
}

const Town* town_at(Cell cell) {
  static const auto* const raster = new Raster();
  return raster->at(cell);
}

std::vector<AreaKey> areas_of(Layer layer) {
  std::vector<AreaKey> keys;
  for (const auto& [key, runs] : all_areas()) {
    const bool is_divided_city =
        layer == Layer::municipality && key.first == layer && runs[0].town->code != key.second;
    if (key.first == layer && !is_divided_city) keys.push_back(key);
  }
  return keys;
}

const std::vector<Run>& runs_of(const AreaKey& key) {
  static const std::vector<Run> none;
  const auto found = all_areas().find(key);
  return found == all_areas().end() ? none : found->second;
}

geography::TownSet towns_in(const AreaKey& key) {
  geography::TownSet towns;
  if (key.first == Layer::coast) return towns;
  for (const Run& run : runs_of(key)) towns.set(run.town->index);
  return towns;
}

Box bounds_of(const AreaKey& key) {
  const std::vector<Run>& runs = runs_of(key);
  Box box = runs.empty() ? Box{} : box_of(runs[0]);
  for (const Run& run : runs) box.include(box_of(run));
  return box;
}

std::optional<Extent> extent_of(const AreaKey& key) {
  const std::vector<Run>& runs = runs_of(key);
  if (runs.empty() || key.second.empty()) return std::nullopt;

  const geography::TownSet towns = towns_in(key);
  const Run& innermost = innermost_of(runs, towns);
  Extent extent{middle_of(innermost).centre(), box_of(innermost)};

  constexpr double furthest = 2.5;  // Degrees.
  for (const Run& run : runs) {
    if (degrees_between(middle_of(run).centre(), extent.point) < furthest)
      extent.box.include(box_of(run));
  }
  return extent;
}

AreaKey town_key(const CodeName& municipality) {
  const Town* town = geography::find_town(municipality);
  return {Layer::municipality, town == nullptr ? "" : std::string(town->code)};
}

std::optional<Position> summit_of(std::string_view volcano_code) {
  static const auto* const summits = new std::vector(geography::rows_of("summits.tsv"));
  for (const geography::Fields& row : *summits) {
    if (row[0] == volcano_code)
      return Position{text::to_double(row[1]).value(), text::to_double(row[2]).value()};
  }
  return std::nullopt;
}

}  // namespace denbun::map
