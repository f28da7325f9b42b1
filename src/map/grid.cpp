#include "map/grid.hpp"

#include <cmath>

#include "code_tables/areas.hpp"
#include "support/embedded.hpp"
#include "support/text.hpp"

namespace denbun::map {
namespace {

std::set<Cell> cells_of(std::string_view runs) {
  std::set<Cell> cells;
  for (const std::string_view run : text::words(runs)) {
    const std::vector<std::string_view> parts = text::split(run, ':');
    const std::vector<std::string_view> ends = text::split(parts.at(1), '-');
    for (int column = text::to_int(ends.front()).value(); column <= text::to_int(ends.back()).value(); ++column)
      cells.insert({column, text::to_int(parts[0]).value()});
  }
  return cells;
}

/// A municipality's code begins with its prefecture's, and its parent is its region.
void add_prefectures(Grid& grid) {
  std::map<std::string, std::string> prefectures;
  for (const AreaTable::Row& row : AreaTable::municipalities().rows())
    prefectures[std::string(row.parent)] = row.code.substr(0, 2);
  std::map<std::string, std::size_t> largest;
  for (const auto& [code, prefecture] : prefectures) {
    const GridArea* region = grid.find({Layer::region, code});
    if (region == nullptr) continue;
    GridArea& whole = grid.areas[{Layer::prefecture, prefecture}];
    whole.cells.insert(region->cells.begin(), region->cells.end());
    if (region->cells.size() <= largest[prefecture]) continue;
    largest[prefecture] = region->cells.size();
    whole.point = region->point;
  }
}

Grid read_grid(std::string_view tsv) {
  Grid grid;
  for (const std::string_view line : text::split(tsv, '\n')) {
    const std::vector<std::string_view> fields = text::split(line, '\t');
    if (fields.size() != 5 || fields[0] == "layer") continue;
    const AreaKey key(fields[0] == "region"  ? Layer::region
                      : fields[0] == "coast" ? Layer::coast
                                             : Layer::volcano,
                      fields[1]);
    grid.areas[key] = {{text::to_double(fields[2]).value(), text::to_double(fields[3]).value()}, cells_of(fields[4])};
    if (key.first != Layer::region) continue;
    for (const Cell cell : grid.areas[key].cells) grid.land[cell] = key.second;
  }
  add_prefectures(grid);
  return grid;
}

}  // namespace

Cell Cell::at(Position position) {
  return {static_cast<int>(std::floor(position.longitude / size)),
          static_cast<int>(std::floor(position.latitude / size))};
}

const Grid& Grid::built_in() {
  static const Grid grid = read_grid(embedded::grid()[0].content);
  return grid;
}

const GridArea* Grid::find(const AreaKey& key) const {
  const auto found = areas.find(key);
  return found == areas.end() || key.second.empty() ? nullptr : &found->second;
}

}  // namespace denbun::map
