#include <algorithm>
#include <cmath>
#include <ranges>

#include "map/view.hpp"

namespace denbun::map {
namespace {

using Lines = std::vector<std::vector<Pixel>>;

const char* const sea = "#D5E4EF";
const char* const land = "#C2C8BC";  // Darker than intensity 1, which is nearly white.
const char* const border = "#5E6870";
const char* const ink = "#1B2530";

/// Without the lines that are out of sight, nor the points that are too close to tell apart.
Lines lines_of(const View& view, const Shape& shape, double finest) {
  Lines lines;
  const auto add = [&](const Line& line) {
    std::vector<Pixel> pixels;
    for (const Position& position : line) {
      const Pixel pixel = view.pixel_of(position);
      if (pixels.empty() || &position == &line.back() ||
          std::hypot(pixel.x - pixels.back().x, pixel.y - pixels.back().y) >= finest)
        pixels.push_back(pixel);
    }
    if (pixels.empty()) return;
    const auto [left, right] = std::ranges::minmax(pixels, {}, &Pixel::x);
    const auto [top, bottom] = std::ranges::minmax(pixels, {}, &Pixel::y);
    if (view.rect().meets({left.x, top.y, right.x - left.x, bottom.y - top.y})) lines.push_back(std::move(pixels));
  };
  for (const Polygon& polygon : shape.polygons) std::ranges::for_each(polygon, add);
  std::ranges::for_each(shape.lines, add);
  return lines;
}

}  // namespace

void draw_ground(Canvas& canvas, const View& view, const Sheet& sheet, const Atlas& atlas, bool is_overview) {
  const double finest = is_overview ? 2.5 : 0.8;
  const double weight = is_overview ? 0.35 : std::clamp(view.scale() / 60, 0.7, 1.3);
  const auto draw = [&](const Shape& shape, const Pen& pen) {
    canvas.path(lines_of(view, shape, finest), shape.lines.empty(), pen);
  };
  const auto draw_layer = [&](Layer layer, const Pen& pen) {
    for (const auto& [key, shape] : atlas) {
      if (key.first == layer) draw(shape, pen);
    }
  };

  canvas.rect(view.rect(), {sea});
  draw_layer(Layer::region, {land, is_overview ? land : "#DDE1D8", 0.7});
  for (const PaintedArea& area : sheet.areas) {
    if (area.paint.form == Paint::Form::fill)
      draw(atlas.at(area.key), {area.paint.colour, is_overview ? area.paint.colour.c_str() : "#7C858C", 0.5});
  }
  if (!is_overview) {
    draw_layer(Layer::prefecture, {"none", border, 0.7});
    if (const auto rest = atlas.find({Layer::region, ""}); rest != atlas.end())
      draw(rest->second, {"none", border, 0.7});
  }
  for (const PaintedArea& area : sheet.areas) {
    if (area.is_warned && !is_overview) draw(atlas.at(area.key), {"none", ink, 2.2 * weight});
    if (area.paint.form != Paint::Form::line) continue;
    if (!is_overview) draw(atlas.at(area.key), {"none", ink, width_of(area.paint) * weight + 1.4});
    draw(atlas.at(area.key), {"none", area.paint.colour, width_of(area.paint) * weight});
  }
  // A kind is translucent as a whole, or where its periods overlap it would look like a heavier one.
  for (const Paint& kind : sheet.legend | std::views::reverse) {
    if (kind.form != Paint::Form::zone) continue;
    canvas.open_translucent();
    for (const Pen& pen : {Pen{kind.colour}, Pen{"none", ink, 0.9}}) {
      for (const Zone& zone : sheet.zones) {
        if (zone.paint.meaning != kind.meaning) continue;
        for (const Polygon& polygon : zone.shape.polygons) draw({{polygon}, {}}, pen);
      }
    }
    canvas.close_translucent();
  }
  for (const Marker& marker : sheet.markers | std::views::reverse) {
    if (view.shows(marker.position))
      canvas.symbol(view.pixel_of(marker.position), marker.paint, is_overview ? 4 : marker.label.empty() ? 5 : 9);
  }
}

}  // namespace denbun::map
