#include <algorithm>
#include <cmath>
#include <numbers>
#include <ranges>

#include "map/view.hpp"
#include "support/text.hpp"

namespace denbun::map {
namespace {

constexpr std::size_t most_captions = 60;  // Of markers, or of zones. More would only hide the map.

class Labeller {
 public:
  Labeller(Canvas& canvas, const View& view) : canvas_(canvas), view_(view), font_{view.scale() > 70 ? 13.0 : 11.0} {
    font_.is_bold = true;
  }

  void keep_clear(const Rect& rect) { taken_.push_back(rect); }

  /// As near to `anchor` as there is room; out at sea if it `needs_sea`.
  void add(Pixel anchor, const Paint& paint, const std::string& label, bool is_round, bool needs_sea) {
    const double height = font_.size + 5;
    const Rect wanted = Rect::around(anchor, std::max(height, text_width(label, font_) + 5), height);
    // A coast below an advisory is not worth a long leader. Its line is the thinnest, and it is listed below.
    std::optional<Rect> room = room_for(wanted, needs_sea, paint.is_slight ? 60 : 180);
    if (!room && paint.is_slight) return;
    if (!room) room = room_for(wanted, false, 180);
    const Rect rect = room.value_or(wanted);
    const Pixel edge{std::clamp(anchor.x, rect.x, rect.x + rect.width),
                     std::clamp(anchor.y, rect.y, rect.y + rect.height)};
    if (std::hypot(edge.x - anchor.x, edge.y - anchor.y) > 2)
      canvas_.path({{anchor, edge}}, false, {"none", "#1B2530", 0.8});
    taken_.push_back({rect.x - 1, rect.y - 1, rect.width + 2, rect.height + 2});
    badges_.push_back({rect, paint, label, is_round});
  }

  /// A name for finding one's way, if there is room.
  void add_name(Pixel at, const std::string& name) {
    const Font font{11, "#4A555E", false, true};
    const Rect rect = Rect::around(at, text_width(name, font), font.size + 2);
    if (!is_free(rect)) return;
    canvas_.text({at.x, at.y + font.size * 0.37}, name, font);
    taken_.push_back(rect);
  }

  /// After all the leaders, so that none crosses a value.
  void finish() {
    for (const Badge& badge : badges_ | std::views::reverse)
      draw_badge(canvas_, badge.rect, badge.paint, badge.label, badge.is_round);
  }

 private:
  struct Badge {
    Rect rect;
    Paint paint;
    std::string label;
    bool is_round;
  };

  [[nodiscard]] bool is_free(const Rect& rect) const {
    return view_.rect().holds(rect) &&
           std::ranges::none_of(taken_, [&](const Rect& other) { return other.meets(rect); });
  }

  [[nodiscard]] bool is_at_sea(const Rect& rect) const {
    constexpr double margin = 6;
    const Cell first = Cell::at(view_.position_of({rect.x - margin, rect.y + rect.height + margin}));
    const Cell last = Cell::at(view_.position_of({rect.x + rect.width + margin, rect.y - margin}));
    const auto& land = Grid::built_in().land;
    for (int column = first.column; column <= last.column; ++column) {
      if (land.lower_bound({column, first.row}) != land.upper_bound({column, last.row})) return false;
    }
    return true;
  }

  [[nodiscard]] std::optional<Rect> room_for(const Rect& wanted, bool needs_sea, int furthest) const {
    constexpr int directions = 24;
    for (int distance = 0; distance < furthest; distance += 3) {
      for (int turn = 0; turn < directions; ++turn) {
        const double angle = 2 * std::numbers::pi * turn / directions;
        const Rect rect{wanted.x + distance * std::cos(angle), wanted.y + distance * std::sin(angle), wanted.width,
                        wanted.height};
        if (is_free(rect) && (!needs_sea || is_at_sea(rect))) return rect;
      }
    }
    return std::nullopt;
  }

  Canvas& canvas_;
  const View& view_;
  Font font_;
  std::vector<Rect> taken_;
  std::vector<Badge> badges_;
};

Paint caption_paint() { return {Paint::Form::fill, 0, "#FFFFFF", "", ""}; }

void draw_scale(Canvas& canvas, const View& view, Labeller& labeller) {
  constexpr double kilometres_a_degree = 111.2;
  int kilometres = 10;
  for (const int longer : {20, 50, 100, 200, 500}) {
    if (longer * view.scale() / kilometres_a_degree < 130) kilometres = longer;
  }
  const double length = kilometres * view.scale() / kilometres_a_degree;
  const Pixel start{view.rect().x + 14, view.rect().y + 32};
  canvas.path({{{start.x, start.y - 4}, start, {start.x + length, start.y}, {start.x + length, start.y - 4}}}, false,
              {"none", "#1B2530", 1.2});
  canvas.text({start.x + length / 2, start.y - 7}, std::to_string(kilometres) + " km", {11, "#1B2530", false, true});
  labeller.keep_clear({view.rect().x, view.rect().y, length + 28, 40});
}

/// An arrow at the edge, for what is too far away to be in the frame.
void draw_arrow(Canvas& canvas, const View& view, Labeller& labeller, const Marker& marker, const show::Page& page) {
  const double bearing = course_to(marker.position).bearing;
  const Pixel way{std::sin(bearing), -std::cos(bearing)};
  const Pixel middle = view.rect().centre();
  const double to_edge =
      1 / std::max(std::abs(way.x) / (view.rect().width / 2 - 12), std::abs(way.y) / (view.rect().height / 2 - 12));
  const auto at = [&](double back, double aside) {
    return Pixel{middle.x + way.x * (to_edge - back) - way.y * aside,
                 middle.y + way.y * (to_edge - back) + way.x * aside};
  };
  canvas.path({{at(0, 0), at(24, 13), at(24, 4), at(64, 4), at(64, -4), at(24, -4), at(24, -13)}}, true,
              {marker.paint.colour, "#FFFFFF", 1.5});
  for (const double back : {12, 34, 56}) labeller.keep_clear(Rect::around(at(back, 0), 26, 26));
  labeller.add(at(66, 0), caption_paint(), marker.label + ", " + course_text(page, marker), false, false);
}

/// Each kind is named once, and each period once: on its lightest kind, which reaches furthest.
void label_zones(Labeller& labeller, const View& view, const Sheet& sheet) {
  std::set<std::string> written;
  for (const Zone& zone : sheet.zones) {
    std::vector<Pixel> points;
    for (const Polygon& polygon : zone.shape.polygons) {
      for (const Position point : polygon[0]) points.push_back(view.pixel_of(point));
    }
    if (points.empty() || written.size() >= most_captions) continue;
    // Zones fan out from the volcano, so their far ends lie furthest apart.
    const Pixel origin = sheet.markers.empty() ? points[0] : view.pixel_of(sheet.markers[0].position);
    const Pixel tip =
        std::ranges::max(points, {}, [&](Pixel point) { return std::hypot(point.x - origin.x, point.y - origin.y); });
    if (!view.rect().holds(Rect::around(tip, 0, 0))) continue;

    if (written.insert(zone.period).second) labeller.add(tip, caption_paint(), zone.period, true, false);
    if (written.insert(zone.paint.meaning).second) labeller.add(tip, zone.paint, zone.paint.meaning, false, false);
  }
}

}  // namespace

void draw_badge(Canvas& canvas, const Rect& rect, const Paint& paint, std::string_view label, bool is_round) {
  const double size = rect.height - 5;
  canvas.rect(rect, {paint.colour, paint.is_dark() ? "#FFFFFF" : "#1B2530", 0.9}, is_round ? rect.height / 2 : 1.5);
  if (!label.empty())
    canvas.text({rect.centre().x, rect.centre().y + size * 0.37}, label,
                {size, paint.is_dark() ? "#FFFFFF" : "#000000", true, true});
}

void draw_labels(Canvas& canvas, const View& view, const Sheet& sheet, const show::Page& page, bool is_main) {
  Labeller labeller(canvas, view);
  if (is_main) draw_scale(canvas, view, labeller);
  auto markers = sheet.markers | std::views::filter([](const Marker& marker) { return !marker.label.empty(); }) |
                 std::views::take(most_captions);
  for (const Zone& zone : sheet.zones | std::views::take(most_captions)) {
    for (const Polygon& polygon : zone.shape.polygons) {
      for (const Position point : polygon[0]) labeller.keep_clear(Rect::around(view.pixel_of(point), 10, 10));
    }
  }
  for (const Marker& marker : markers) labeller.keep_clear(Rect::around(view.pixel_of(marker.position), 24, 24));

  for (const Paint::Form form : {Paint::Form::fill, Paint::Form::line}) {
    for (const PaintedArea& area : sheet.areas | std::views::reverse) {
      if (area.paint.form == form && view.shows(area.place->point) && !area.label.empty())
        labeller.add(view.pixel_of(area.place->point), area.paint, area.label, area.is_forecast,
                     form == Paint::Form::line);
    }
  }
  for (const Marker& marker : markers) {
    if (!view.shows(marker.position)) {
      if (is_main) draw_arrow(canvas, view, labeller, marker, page);
    } else if (marker.paint.form == Paint::Form::volcano || sheet.areas.empty() || sheet.markers.size() > 1) {
      labeller.add(view.pixel_of(marker.position), caption_paint(), marker.label, false, false);
    }
  }
  label_zones(labeller, view, sheet);
  if (view.scale() > 100 && sheet.areas.empty()) {
    for (const auto& [key, area] : Grid::built_in().areas) {
      if (key.first == Layer::region && !key.second.empty())
        labeller.add_name(view.pixel_of(area.point), page.name("region", key.second, ""));
    }
  }
  labeller.finish();
}

}  // namespace denbun::map
