// SVG's elements, in pixels.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "map/paint.hpp"

namespace denbun::map {

struct Pixel {
  double x = 0;
  double y = 0;
};

struct Rect {
  double x = 0;
  double y = 0;
  double width = 0;
  double height = 0;

  [[nodiscard]] bool meets(const Rect& other) const {
    return x < other.x + other.width && other.x < x + width && y < other.y + other.height &&
           other.y < y + height;
  }
  [[nodiscard]] bool holds(const Rect& other) const {
    return x <= other.x && y <= other.y && other.x + other.width <= x + width &&
           other.y + other.height <= y + height;
  }
  [[nodiscard]] Pixel centre() const { return {x + width / 2, y + height / 2}; }
  static Rect around(Pixel centre, double width, double height) {
    return {centre.x - width / 2, centre.y - height / 2, width, height};
  }
};

struct Pen {
  std::string_view fill = "none";
  std::string_view stroke = "none";
  double width = 1;
};

struct Font {
  double size = 14;
  std::string_view colour = ink_colour;
  bool is_bold = false;
  bool is_centred = false;
};

/// An estimate that errs wide, since the reader's fonts are not known.
double text_width(std::string_view words, const Font& font);

/// Broken at spaces where it can be.
std::vector<std::string> wrapped(std::string_view words, const Font& font, double width);

class Canvas {
 public:
  void rect(const Rect& rect, const Pen& pen, double radius = 0);
  void path(const std::vector<std::vector<Pixel>>& lines, bool is_closed, const Pen& pen);
  /// `at` is on the baseline. Whatever the words hold, they stay text.
  void text(Pixel at, std::string_view words, const Font& font);
  /// In as many lines as it needs. Returns the height taken.
  double paragraph(Pixel top_left, double width, std::string_view words, const Font& font);
  /// An epicentre's cross, a volcano's triangle, or a place's dot.
  void symbol(Pixel at, const Paint& paint, double radius);

  /// What is drawn between these is cut off at the rectangle.
  void open_window(const Rect& rect);
  void close_window() { out_ += "</svg>\n"; }

  void open_translucent(double opacity);
  void close_translucent() { out_ += "</g>\n"; }

  [[nodiscard]] std::string document(Pixel size, std::string_view title, bool is_english) const;

 private:
  std::string out_;
};

}  // namespace denbun::map
