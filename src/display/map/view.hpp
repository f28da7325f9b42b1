// Projects positions onto a rectangle of the page.
#pragma once

#include "map/canvas.hpp"
#include "map/frame.hpp"
#include "map/outline.hpp"

namespace denbun::map {

/// A part of the world in a rectangle of the page, at one scale in both directions at its middle.
class View {
 public:
  View(const Box& box, const Rect& rect)
      : rect_(rect),
        middle_(box.centre()),
        squeeze_(box.squeeze()),
        scale_(std::min(rect.height / (box.north - box.south),
                        rect.width / (box.east - box.west) / squeeze_)) {}

  [[nodiscard]] const Rect& rect() const { return rect_; }
  /// Pixels to a degree of latitude.
  [[nodiscard]] double scale() const { return scale_; }

  /// From here on, a typical town is over ten pixels wide.
  [[nodiscard]] bool draws_towns() const { return scale_ >= 90; }
  /// From here on, most towns have room for a label.
  [[nodiscard]] bool labels_towns() const { return scale_ >= 280; }

  /// All that is in sight, which may be more than was asked for.
  [[nodiscard]] Box box() const {
    Box box = Box::at(position_of({rect_.x, rect_.y}));
    box.include(Box::at(position_of({rect_.x + rect_.width, rect_.y + rect_.height})));
    return box;
  }

  [[nodiscard]] Pixel pixel_of(Position position) const {
    return {rect_.centre().x + (position.longitude - middle_.longitude) * scale_ * squeeze_,
            rect_.centre().y - (position.latitude - middle_.latitude) * scale_};
  }

  [[nodiscard]] Position position_of(Pixel pixel) const {
    return {middle_.longitude + (pixel.x - rect_.centre().x) / scale_ / squeeze_,
            middle_.latitude - (pixel.y - rect_.centre().y) / scale_};
  }

  [[nodiscard]] bool shows(Position position) const {
    return rect_.holds(Rect::around(pixel_of(position), 0, 0));
  }

 private:
  Rect rect_;
  Position middle_;
  double squeeze_;
  double scale_;
};

/// A coast's line is the wider, the graver its level.
inline double width_of(const Paint& coast) { return 2 + 0.7 * coast.rank; }

/// The sea, the land and what is painted on them.
void draw_ground(Canvas& canvas, const View& view, const Sheet& sheet, Outlines& outlines,
                 bool is_overview);

/// The values in writing, none over another. One that finds no room is left out; its colour stays.
void draw_labels(Canvas& canvas, const View& view, const Sheet& sheet, const show::Page& page,
                 bool is_main);

void draw_badge(Canvas& canvas, const Rect& rect, const Paint& paint, std::string_view label,
                bool is_round);

}  // namespace denbun::map
