// Draws a map in characters.
#include <algorithm>
#include <cmath>
#include <ranges>

#include "map/draw.hpp"
#include "map/frame.hpp"
#include "support/text.hpp"

namespace denbun::map {
namespace {

/// Two cells wide, so that it is square.
std::string tile_of(const Paint& paint, const show::Style& style) {
  std::string tile = (paint.symbol + ' ').substr(0, 2);
  if (!style.has_colour) return tile;
  // Among xterm's 256 colours, each channel has six levels.
  const auto sixth = [&](std::size_t index) {
    return std::max(0, (paint.channel(index) - 35) / 40);
  };
  return text::concat({"\x1b[38;5;", paint.is_dark() ? "231" : "16", ";48;5;",
                       std::to_string(16 + 36 * sixth(0) + 6 * sixth(1) + sixth(2)), "m", tile,
                       "\x1b[0m"});
}

/// A point is inside if a line due east from it crosses the ring an odd number of times.
bool is_inside(Position point, const Line& ring) {
  bool is_in = false;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Position from = ring[i];
    const Position to = ring[(i + 1) % ring.size()];
    const bool spans_latitude = (from.latitude > point.latitude) != (to.latitude > point.latitude);
    if (!spans_latitude) continue;
    const double east = (point.latitude - from.latitude) * (to.longitude - from.longitude) /
                        (to.latitude - from.latitude);
    if (point.longitude < from.longitude + east) is_in = !is_in;
  }
  return is_in;
}

/// Each tile is a square of the grid's cells. What is put later covers what was there.
class Tiles {
 public:
  explicit Tiles(const Box& box) : box_(box), first_(Cell::at({box.west, box.north})) {
    constexpr int most_columns = 39;
    constexpr int most_rows = 32;
    const Cell last = Cell::at({box.east, box.south});
    const int width = last.column - first_.column;
    const int height = first_.row - last.row;
    step_ = std::max(width / most_columns, height / most_rows) + 1;
    rows_.assign(static_cast<std::size_t>(height / step_) + 1,
                 std::vector<std::string>(static_cast<std::size_t>(width / step_) + 1, "  "));
  }

  [[nodiscard]] const Box& box() const { return box_; }

  /// The cells along a tile.
  [[nodiscard]] int step() const { return step_; }

  /// Whether a tile is no larger than a typical town.
  [[nodiscard]] bool draws_towns() const { return step_ <= 6; }

  void put(Position position, const std::string& tile) {
    if (!box_.contains(position)) return;
    const Cell cell = Cell::at(position);
    rows_.at(static_cast<std::size_t>((first_.row - cell.row) / step_))
        .at(static_cast<std::size_t>((cell.column - first_.column) / step_)) = tile;
  }

  [[nodiscard]] std::string text() const {
    std::string out;
    for (const std::vector<std::string>& row : rows_) {
      std::string line = "  " + show::joined(row, "");
      line.erase(line.find_last_not_of(' ') + 1);
      out += line + '\n';
    }
    const std::size_t first = out.find_first_not_of('\n');
    return first == out.npos ? "" : out.substr(first, out.find_last_not_of('\n') + 2 - first);
  }

 private:
  Box box_;
  Cell first_;
  int step_ = 1;
  std::vector<std::vector<std::string>> rows_;
};

void put_ring(Tiles& tiles, const Line& ring, const std::string& tile) {
  if (!std::ranges::all_of(ring, [](Position point) { return reach.contains(point); })) return;
  const auto [west, east] = std::ranges::minmax(ring, {}, &Position::longitude);
  const auto [south, north] = std::ranges::minmax(ring, {}, &Position::latitude);
  const Box& frame = tiles.box();
  const Cell first =
      Cell::at({std::max(west.longitude, frame.west), std::max(south.latitude, frame.south)});
  const Cell last =
      Cell::at({std::min(east.longitude, frame.east), std::min(north.latitude, frame.north)});
  for (int column = first.column; column <= last.column; column += tiles.step()) {
    for (int row = first.row; row <= last.row; row += tiles.step()) {
      if (const Position centre = Cell{column, row}.centre(); is_inside(centre, ring))
        tiles.put(centre, tile);
    }
  }
  for (const Position point : ring) tiles.put(point, tile);
}

}  // namespace

std::string to_text(const Sheet& sheet, const show::Style& style) {
  if (sheet.is_blank() && sheet.not_drawn.empty()) return "";
  Tiles tiles(frame_of(sheet, false));
  for (const geography::Run& run : geography::land()) {
    for (int column = run.first_column; column <= run.last_column; ++column)
      tiles.put(Cell{column, run.row}.centre(), ". ");
  }
  for (const PaintedArea& area : sheet.areas) {
    const std::string tile = tile_of(area.paint, style);
    if (area.is_drawn(tiles.draws_towns()))
      for_each_cell(area.key, [&](Cell cell) { tiles.put(cell.centre(), tile); });
  }
  for (const Zone& zone : sheet.zones) {
    for (const Polygon& polygon : zone.shape.polygons)
      put_ring(tiles, polygon[0], tile_of(zone.paint, style));
  }
  for (const Marker& marker : sheet.markers | std::views::reverse)
    tiles.put(marker.position, tile_of(marker.paint, style));

  std::string out = '\n' + tiles.text() + '\n';
  for (const Paint& paint : sheet.legend)
    out += text::concat({"  ", tile_of(paint, style), "  ", text::printable(paint.meaning), "\n"});
  show::Page page(style);
  for (const Marker& marker : sheet.markers) {
    if (!reach.contains(marker.position) && !marker.is_bystander)
      page.line(text::concat({"  ", marker.label, ", ", course_text(page, marker)}));
  }
  for (const std::string& line : sheet.not_drawn) page.line("  " + line, show::Tone::danger);
  page.line(page.say("  形: 気象庁の GIS データを加工", "  Shapes: JMA's GIS data, processed"));
  return out + page.take();
}

}  // namespace denbun::map
