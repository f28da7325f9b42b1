// Draws the sea, the land, and what is painted on them.

#include <algorithm>
#include <cmath>
#include <ranges>
#include <span>

#include "map/land.hpp"
#include "map/view.hpp"

namespace denbun::map {
namespace {

using Lines = std::vector<std::vector<Pixel>>;

const char* const faint_border = "#DDE1D8";
const char* const painted_border = "#7C858C";

double distance_to_segment(Pixel point, Pixel from, Pixel to) {
  const Pixel along{to.x - from.x, to.y - from.y};
  const Pixel out{point.x - from.x, point.y - from.y};
  const double length_squared = along.x * along.x + along.y * along.y;
  const double share =
      length_squared == 0
          ? 0
          : std::clamp((out.x * along.x + out.y * along.y) / length_squared, 0.0, 1.0);
  const Pixel gap{out.x - share * along.x, out.y - share * along.y};
  return std::sqrt(gap.x * gap.x + gap.y * gap.y);
}

/// Leaves out the points that lie within `tolerance` of the line without them (Douglas and
/// Peucker).
std::vector<Pixel> simplified(const std::vector<Pixel>& line, double tolerance) {
  constexpr std::size_t longest_piece = 256;  // The method can take quadratic time.
  std::vector<Pixel> kept = {line.front()};
  std::vector<std::size_t> ends;
  std::size_t first = 0;
  while (first + 1 < line.size()) {
    if (ends.empty()) ends.push_back(std::min(first + longest_piece, line.size() - 1));
    const std::size_t last = ends.back();
    std::size_t furthest = first;
    double greatest = tolerance;
    for (std::size_t i = first + 1; i < last; ++i) {
      const double distance = distance_to_segment(line[i], line[first], line[last]);
      if (distance <= greatest) continue;
      greatest = distance;
      furthest = i;
    }
    if (furthest != first) {
      ends.push_back(furthest);
      continue;
    }
    kept.push_back(line[last]);
    first = last;
    ends.pop_back();
  }
  return kept;
}

class Ground {
 public:
  Ground(Canvas& canvas, const View& view, const Sheet& sheet, Outlines& outlines, bool is_overview)
      : canvas_(canvas),
        view_(view),
        sheet_(sheet),
        outlines_(outlines),
        is_overview_(is_overview),
        weight_(is_overview ? 0.35 : std::clamp(view.scale() / 60, 0.7, 1.3)) {}

  void draw() {
    canvas_.rect(view_.rect(), {sea_colour});
    draw_land();
    draw_fills();
    draw_zones();
    draw_borders();
    draw_chosen_places();
    draw_coasts();
    for (const Marker& marker : sheet_.markers | std::views::reverse) {
      double radius = marker.label.empty() ? 5 : 9;
      if (is_overview_) radius = 4;
      if (view_.shows(marker.position))
        canvas_.symbol(view_.pixel_of(marker.position), marker.paint, radius);
    }
  }

 private:
  /// Without what is out of sight, or too small to see.
  void add_line(const Line& line, Lines& lines) const {
    if (line.empty()) return;
    Box box = Box::at(line[0]);
    for (const Position position : line) box.include(Box::at(position));
    if (!box.meets(view_.box())) return;
    std::vector<Pixel> pixels(line.size());
    std::ranges::transform(line, pixels.begin(),
                           [&](Position position) { return view_.pixel_of(position); });
    lines.push_back(simplified(pixels, is_overview_ ? 0.7 : 0.35));
  }

  void add_shape(const Shape& shape, Lines& lines) const {
    for (const Polygon& polygon : shape.polygons) {
      for (const Line& ring : polygon) add_line(ring, lines);
    }
    for (const Line& line : shape.lines) add_line(line, lines);
  }

  void add_area(const AreaKey& key, Lines& lines) {
    const bool may_be_in_sight =
        outlines_.given().contains(key) || bounds_of(key).meets(view_.box());
    if (may_be_in_sight) add_shape(outlines_.of(key), lines);
  }

  Lines lines_of(Layer layer) {
    Lines lines;
    for (const AreaKey& key : areas_of(layer)) add_area(key, lines);
    return lines;
  }

  /// Traced borders would not fit on true shapes of land.
  [[nodiscard]] bool can_draw(Layer layer) const {
    return outlines_.is_given(layer) || !outlines_.is_given(Layer::region);
  }

  void draw_land() {
    if (is_overview_) {
      const Layer layer = can_draw(Layer::prefecture) ? Layer::prefecture : Layer::region;
      return canvas_.path(lines_of(layer), true, {land_colour, land_colour, 0.7});
    }
    const bool shows_towns = view_.draws_towns() && can_draw(Layer::municipality);
    canvas_.path(lines_of(shows_towns ? Layer::municipality : Layer::region), true,
                 {land_colour, faint_border, 0.7});
  }

  /// Areas of one colour are one path. Under a tsunami they are pale, so that the coasts are read
  /// first.
  void draw_fills() {
    std::vector<const PaintedArea*> fills;
    for (const PaintedArea& area : sheet_.areas) {
      if (area.paint.form == Paint::Form::fill && area.is_drawn(view_.draws_towns()))
        fills.push_back(&area);
    }
    Lines lines;
    for (std::size_t i = 0; i < fills.size(); ++i) {
      const PaintedArea& area = *fills[i];
      add_area(area.key, lines);
      const PaintedArea* next = i + 1 < fills.size() ? fills[i + 1] : nullptr;
      const bool goes_on = next != nullptr && next->paint.order() == area.paint.order() &&
                           next->key.first == area.key.first &&
                           next->is_observed == area.is_observed;
      if (goes_on && area.is_observed) continue;  // Others may overlap, as a city and its ward do.

      const bool is_pale = area.is_observed && sheet_.has_tsunami_warning();
      const std::string colour = is_pale ? area.paint.pale_colour() : area.paint.colour;
      canvas_.path(lines, true, {colour, is_overview_ ? colour.c_str() : painted_border, 0.5});
      lines.clear();
    }
  }

  void draw_borders() {
    if (is_overview_) return;
    if (can_draw(Layer::prefecture))
      canvas_.path(lines_of(Layer::prefecture), true, {"none", border_colour, 0.8});
    Lines warned;
    for (const PaintedArea& area : sheet_.areas) {
      if (area.is_warned && area.is_drawn(view_.draws_towns())) add_area(area.key, warned);
    }
    canvas_.path(warned, true, {"none", ink_colour, 2.2 * weight_});
  }

  /// A kind is translucent as a whole, or where its periods overlap it would look like a heavier
  /// one.
  void draw_zones() {
    for (const Paint& kind : sheet_.legend | std::views::reverse) {
      if (kind.form != Paint::Form::zone) continue;
      canvas_.open_translucent(0.7);
      for (const Pen& pen : {Pen{kind.colour}, Pen{"none", ink_colour, 0.9}}) {
        for (const Zone& zone : sheet_.zones) {
          if (zone.paint.meaning == kind.meaning) draw_each_polygon(zone.shape, pen);
        }
      }
      canvas_.close_translucent();
    }
  }

  void draw_each_polygon(const Shape& shape, const Pen& pen) {
    for (const Polygon& polygon : shape.polygons) {
      Lines lines;
      add_shape({{polygon}, {}}, lines);
      canvas_.path(lines, true, pen);
    }
  }

  void draw_chosen_places() {
    if (is_overview_) return;
    Lines lines;
    for (const AreaKey& key : sheet_.chosen) add_area(key, lines);
    canvas_.path(lines, true, {"none", "#FFFFFF", 4.5});
    canvas_.path(lines, true, {"none", place_colour, 2.5});
  }

  void draw_coasts() {
    for (const PaintedArea& area : sheet_.areas) {
      if (area.paint.form != Paint::Form::line) continue;
      Lines lines;
      add_area(area.key, lines);
      if (!is_overview_)
        canvas_.path(lines, false, {"none", ink_colour, width_of(area.paint) * weight_ + 1.4});
      canvas_.path(lines, false, {"none", area.paint.colour, width_of(area.paint) * weight_});
    }
  }

  Canvas& canvas_;
  const View& view_;
  const Sheet& sheet_;
  Outlines& outlines_;
  bool is_overview_;
  double weight_;  // Of lines.
};

}  // namespace

void draw_ground(Canvas& canvas, const View& view, const Sheet& sheet, Outlines& outlines,
                 bool is_overview) {
  Ground(canvas, view, sheet, outlines, is_overview).draw();
}

}  // namespace denbun::map
