// Places labels on a map, so that none covers another.
#include <algorithm>
#include <cmath>
#include <functional>
#include <numbers>
#include <ranges>
#include <set>

#include "map/view.hpp"
#include "support/text.hpp"

namespace denbun::map {
namespace {

constexpr std::size_t most_captions = 60;  // Of markers, or of zones. More would only hide the map.

using Suits = std::function<bool(const Rect&)>;

class Labeller {
 public:
  Labeller(Canvas& canvas, const View& view)
      : canvas_(canvas), view_(view), font_{view.scale() > 70 ? 13.0 : 11.0} {
    font_.is_bold = true;
  }

  void keep_clear(const Rect& rect) { taken_.push_back(rect); }

  /// As near to `anchor` as there is room; out at sea if it `prefers_sea`. It is left out if there
  /// is none within `furthest` pixels.
  void add(Pixel anchor, const Paint& paint, const std::string& label, bool is_round,
           bool prefers_sea, int furthest = 180) {
    const Rect wanted = rect_for(anchor, label);
    std::optional<Rect> room = room_for(wanted, prefers_sea, furthest, {});
    if (!room && prefers_sea) room = room_for(wanted, false, furthest, {});
    if (room) place(anchor, {*room, paint, label, is_round});
  }

  /// At sea, by the first of the anchors that has room which `suits`; or else not at all.
  void add_offshore(const std::vector<Pixel>& anchors, const Paint& paint, const std::string& label,
                    const Suits& suits) {
    constexpr int furthest = 66;
    for (const Pixel anchor : anchors) {
      const std::optional<Rect> room = room_for(rect_for(anchor, label), true, furthest, suits);
      if (room) return place(anchor, {*room, paint, label, false});
    }
  }

  /// A name for finding one's way, if there is room.
  void add_name(Pixel at, const std::string& name) {
    const Font font{11, "#4A555E", false, true};
    for (const double down : {0, 17}) {  // Below the town's own value, if that is in the way.
      const Rect rect = Rect::around({at.x, at.y + down}, text_width(name, font), font.size + 2);
      if (!is_free(rect)) continue;
      canvas_.text({at.x, rect.centre().y + font.size * 0.37}, name, font);
      taken_.push_back(rect);
      return;
    }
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

  [[nodiscard]] Rect rect_for(Pixel anchor, const std::string& label) const {
    const double height = font_.size + 5;
    return Rect::around(anchor, std::max(height, text_width(label, font_) + 5), height);
  }

  void place(Pixel anchor, Badge badge) {
    const Rect rect = badge.rect;
    const Pixel edge{std::clamp(anchor.x, rect.x, rect.x + rect.width),
                     std::clamp(anchor.y, rect.y, rect.y + rect.height)};
    if (std::hypot(edge.x - anchor.x, edge.y - anchor.y) > 2)
      canvas_.path({{anchor, edge}}, false, {"none", ink_colour, 0.8});
    taken_.push_back({rect.x - 1, rect.y - 1, rect.width + 2, rect.height + 2});
    badges_.push_back(std::move(badge));
  }

  [[nodiscard]] bool is_free(const Rect& rect) const {
    return view_.rect().holds(rect) &&
           std::ranges::none_of(taken_, [&](const Rect& other) { return other.meets(rect); });
  }

  [[nodiscard]] bool is_at_sea(const Rect& rect) const {
    constexpr double margin = 6;
    constexpr double stride = 3;
    const auto across = static_cast<int>((rect.width + 2 * margin) / stride);
    const auto down = static_cast<int>((rect.height + 2 * margin) / stride);
    for (int column = 0; column <= across; ++column) {
      for (int row = 0; row <= down; ++row) {
        const Pixel sample{rect.x - margin + column * stride, rect.y - margin + row * stride};
        if (town_at(Cell::at(view_.position_of(sample))) != nullptr) return false;
      }
    }
    return true;
  }

  [[nodiscard]] std::optional<Rect> room_for(const Rect& wanted, bool needs_sea, int furthest,
                                             const Suits& suits) const {
    constexpr int directions = 24;
    for (int distance = 0; distance < furthest; distance += 3) {
      for (int turn = 0; turn < directions; ++turn) {
        const double angle = 2 * std::numbers::pi * turn / directions;
        const Rect rect{wanted.x + distance * std::cos(angle),
                        wanted.y + distance * std::sin(angle), wanted.width, wanted.height};
        const bool is_room = is_free(rect) && (!needs_sea || is_at_sea(rect));
        if (is_room && (!suits || suits(rect))) return rect;
        if (distance == 0) break;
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
  int kilometres = 5;
  for (const int longer : {10, 20, 50, 100, 200, 500}) {
    if (longer * view.scale() / kilometres_a_degree < 130) kilometres = longer;
  }
  const double length = kilometres * view.scale() / kilometres_a_degree;
  const Pixel start{view.rect().x + 14, view.rect().y + 32};
  canvas.path({{{start.x, start.y - 4},
                start,
                {start.x + length, start.y},
                {start.x + length, start.y - 4}}},
              false, {"none", ink_colour, 1.2});
  canvas.text({start.x + length / 2, start.y - 7}, std::to_string(kilometres) + " km",
              {11, ink_colour, false, true});
  labeller.keep_clear({view.rect().x, view.rect().y, length + 28, 40});
}

/// An arrow at the edge, for what is too far away to be in the frame.
void draw_arrow(Canvas& canvas, const View& view, Labeller& labeller, const Marker& marker,
                const show::Page& page) {
  const double bearing = course_to(marker.position).bearing;
  const Pixel way{std::sin(bearing), -std::cos(bearing)};
  const Pixel middle = view.rect().centre();
  const double to_edge = 1 / std::max(std::abs(way.x) / (view.rect().width / 2 - 12),
                                      std::abs(way.y) / (view.rect().height / 2 - 12));
  const auto at = [&](double back, double aside) {
    return Pixel{middle.x + way.x * (to_edge - back) - way.y * aside,
                 middle.y + way.y * (to_edge - back) + way.x * aside};
  };
  canvas.path({{at(0, 0), at(24, 13), at(24, 4), at(64, 4), at(64, -4), at(24, -4), at(24, -13)}},
              true, {marker.paint.colour, "#FFFFFF", 1.5});
  for (const double back : {12, 34, 56}) labeller.keep_clear(Rect::around(at(back, 0), 26, 26));
  labeller.add(at(66, 0), caption_paint(), marker.label + ", " + course_text(page, marker), false,
               false);
}

/// Each of the heavier kinds is named once, and each period once: on its lightest kind, which
/// reaches furthest.
void label_zones(Labeller& labeller, const View& view, const Sheet& sheet) {
  std::set<std::string> written;
  const auto volcano = std::ranges::find(sheet.markers, Paint::Form::volcano,
                                         [](const Marker& marker) { return marker.paint.form; });
  for (const Zone& zone : sheet.zones) {
    std::vector<Pixel> points;
    for (const Polygon& polygon : zone.shape.polygons) {
      for (const Position point : polygon[0]) points.push_back(view.pixel_of(point));
    }
    if (points.empty() || written.size() >= most_captions) continue;
    // Zones fan out from the volcano, so their far ends lie furthest apart.
    const Pixel origin =
        volcano == sheet.markers.end() ? points[0] : view.pixel_of(volcano->position);
    const Pixel tip = std::ranges::max(points, {}, [&](Pixel point) {
      return std::hypot(point.x - origin.x, point.y - origin.y);
    });
    if (!view.rect().holds(Rect::around(tip, 0, 0))) continue;

    const bool is_new_period = written.insert(zone.period).second;
    if (is_new_period) labeller.add(tip, caption_paint(), zone.period, true, false);
    const bool is_heavy = zone.paint.rank > static_cast<int>(Fall::light_ash);
    if (!is_heavy) continue;
    const bool is_new_kind = written.insert(zone.paint.meaning).second;
    if (is_new_kind) labeller.add(tip, zone.paint, zone.paint.meaning, false, false);
  }
}

/// For whoever crops the banner away.
void draw_watermark(Canvas& canvas, const View& view, Labeller& labeller, Status status,
                    bool is_main) {
  const Font font{is_main ? 72.0 : 36.0, "#8493A0", true, true};
  const std::string_view words = status == Status::drill ? "訓練 DRILL" : "試験 TEST";
  const Pixel at{view.rect().centre().x, view.rect().y + view.rect().height - font.size / 2};
  canvas.text(at, words, font);
  labeller.keep_clear(
      Rect::around({at.x, at.y - font.size * 0.37}, text_width(words, font), font.size * 1.1));
}

void keep_zones_clear(Labeller& labeller, const View& view, const Sheet& sheet) {
  for (const Zone& zone : sheet.zones | std::views::take(most_captions)) {
    for (const Polygon& polygon : zone.shape.polygons) {
      for (const Position point : polygon[0])
        labeller.keep_clear(Rect::around(view.pixel_of(point), 10, 10));
    }
  }
}

/// No label may hide a warned coast, least of all that of a small island.
void keep_coasts_clear(Labeller& labeller, const View& view, const Sheet& sheet) {
  constexpr double square = 8;  // Pixels.
  std::set<std::pair<long, long>> squares;
  for (const PaintedArea& area : sheet.areas) {
    if (area.paint.form != Paint::Form::line) continue;
    labeller.keep_clear(Rect::around(view.pixel_of(area.extent.point), square, square));
    if (area.paint.is_slight) continue;
    for_each_cell(area.key, [&](Cell cell) {
      const Pixel at = view.pixel_of(cell.centre());
      const bool is_new =
          squares.emplace(std::lround(at.x / square), std::lround(at.y / square)).second;
      if (is_new && view.shows(cell.centre()))
        labeller.keep_clear(Rect::around(at, square, square));
    });
  }
}

/// How far a rectangle's middle is from the nearest of some points.
double distance_to(const std::vector<Pixel>& points, const Rect& rect) {
  double nearest = HUGE_VAL;
  const Pixel middle = rect.centre();
  for (const Pixel point : points)
    nearest = std::min(nearest, std::hypot(point.x - middle.x, point.y - middle.y));
  return nearest;
}

/// A label lies nearer to its own coast than to any that says something else, or is left out.
void label_coasts(Labeller& labeller, const View& view, const Sheet& sheet) {
  constexpr std::size_t most_anchors = 6;
  std::vector<std::pair<const PaintedArea*, std::vector<Pixel>>> coasts;
  for (const PaintedArea& area : sheet.areas | std::views::reverse) {
    if (area.paint.form != Paint::Form::line) continue;
    std::vector<Pixel> in_sight;
    for_each_cell(area.key, [&](Cell cell) {
      if (view.shows(cell.centre())) in_sight.push_back(view.pixel_of(cell.centre()));
    });
    if (!in_sight.empty()) coasts.emplace_back(&area, std::move(in_sight));
  }
  for (const auto& coast : coasts) {
    const PaintedArea& area = *coast.first;
    const std::vector<Pixel>& in_sight = coast.second;
    if (area.label.empty()) continue;
    const auto is_beside_own = [&](const Rect& rect) {
      const double own = distance_to(in_sight, rect);
      return std::ranges::none_of(coasts, [&](const auto& other) {
        const bool says_the_same =
            other.first->label == area.label && other.first->paint.rank == area.paint.rank;
        return !says_the_same && distance_to(other.second, rect) < own;
      });
    };
    // A coast that runs out of the frame is labelled on the part that is in it.
    std::vector<Pixel> anchors;
    if (view.shows(area.extent.point)) anchors.push_back(view.pixel_of(area.extent.point));
    const std::size_t stride = in_sight.size() / most_anchors + 1;
    for (std::size_t i = stride / 2; i < in_sight.size(); i += stride)
      anchors.push_back(in_sight[i]);
    labeller.add_offshore(anchors, area.paint, area.label, is_beside_own);
  }
}

/// How many pixels a value may stray from its area before it would be read as a neighbour's.
int furthest_for(const PaintedArea& area, bool has_tsunami, bool is_under_marker) {
  if (!area.is_observed) return 180;
  if (is_under_marker) return 40;      // It must get clear of the marker, and so gets a leader.
  if (area.has_minor_label) return 7;  // A town's.
  return has_tsunami ? 18 : 40;
}

/// The gravest come first, and so get their room.
void label_fills(Labeller& labeller, const View& view, const Sheet& sheet) {
  constexpr int least_rank_under_tsunami = 2 * static_cast<int>(Intensity::six_lower);
  const bool has_tsunami = sheet.has_tsunami_warning();
  for (const PaintedArea& area : sheet.areas | std::views::reverse) {
    const bool is_in_sight = area.is_drawn(view.draws_towns()) && view.shows(area.extent.point);
    const bool would_crowd =
        (area.has_minor_label && !view.labels_towns()) ||
        (has_tsunami && area.is_observed && area.paint.rank < least_rank_under_tsunami);
    if (area.paint.form != Paint::Form::fill || !is_in_sight || would_crowd) continue;
    const Pixel anchor = view.pixel_of(area.extent.point);
    const bool is_under_marker = std::ranges::any_of(sheet.markers, [&](const Marker& marker) {
      const Pixel at = view.pixel_of(marker.position);
      return std::hypot(at.x - anchor.x, at.y - anchor.y) < 24;
    });
    labeller.add(anchor, area.paint, area.label, area.is_forecast, false,
                 furthest_for(area, has_tsunami, is_under_marker));
  }
}

/// Names for finding one's way, in the room that is left.
void name_the_land(Labeller& labeller, const View& view, const Sheet& sheet,
                   const show::Page& page) {
  constexpr double least_scale_for_towns = 600;
  const bool names_towns = view.scale() > least_scale_for_towns;
  if (!names_towns && (view.scale() < 100 || !sheet.areas.empty())) return;
  std::set<AreaKey> named(sheet.chosen.begin(), sheet.chosen.end());
  for (const PaintedArea& area : sheet.areas) {
    if (!area.is_observed && area.key.first == Layer::municipality) named.insert(area.key);
  }
  for (const AreaKey& key : areas_of(names_towns ? Layer::municipality : Layer::region)) {
    if (named.contains(key) || !bounds_of(key).meets(view.box())) continue;
    const std::optional<Extent> extent = extent_of(key);
    if (!extent) continue;
    const std::string name = names_towns ? page.town_name(geography::find_town(key.second)->area())
                                         : page.name("region", key.second, "");
    labeller.add_name(view.pixel_of(extent->point), name);
  }
}

}  // namespace

void draw_badge(Canvas& canvas, const Rect& rect, const Paint& paint, std::string_view label,
                bool is_round) {
  const double size = rect.height - 5;
  canvas.rect(rect, {paint.colour, paint.is_dark() ? "#FFFFFF" : ink_colour, 0.9},
              is_round ? rect.height / 2 : 1.5);
  if (!label.empty())
    canvas.text({rect.centre().x, rect.centre().y + size * 0.37}, label,
                {size, paint.is_dark() ? "#FFFFFF" : "#000000", true, true});
}

void draw_labels(Canvas& canvas, const View& view, const Sheet& sheet, const show::Page& page,
                 bool is_main) {
  Labeller labeller(canvas, view);
  if (is_main) draw_scale(canvas, view, labeller);
  if (sheet.status != Status::normal) draw_watermark(canvas, view, labeller, sheet.status, is_main);
  auto markers = sheet.markers |
                 std::views::filter([](const Marker& marker) { return !marker.label.empty(); }) |
                 std::views::take(most_captions);
  keep_zones_clear(labeller, view, sheet);
  for (const Marker& marker : markers)
    labeller.keep_clear(Rect::around(view.pixel_of(marker.position), 24, 24));

  keep_coasts_clear(labeller, view, sheet);

  for (const Marker& marker : markers) {
    if (!view.shows(marker.position)) {
      if (is_main && !marker.is_bystander) draw_arrow(canvas, view, labeller, marker, page);
    } else if (marker.paint.form == Paint::Form::place) {
      labeller.add(view.pixel_of(marker.position), marker.paint, marker.label, false, true, 60);
    }
  }
  label_coasts(labeller, view, sheet);
  for (const Marker& marker : markers) {
    const bool is_lone_epicentre = marker.paint.form == Paint::Form::epicentre &&
                                   !sheet.areas.empty() && sheet.markers.size() == 1;
    const bool needs_caption = marker.paint.form != Paint::Form::place && !is_lone_epicentre;
    if (needs_caption && view.shows(marker.position))
      labeller.add(view.pixel_of(marker.position), caption_paint(), marker.label, false, false);
  }
  label_zones(labeller, view, sheet);
  label_fills(labeller, view, sheet);
  name_the_land(labeller, view, sheet, page);
  labeller.finish();
}

}  // namespace denbun::map
