// Writes points, lines and polygons as RFC 7946 requires them.
#include "map/geometry.hpp"

#include <algorithm>
#include <cmath>

#include "support/text.hpp"

namespace denbun::map {
namespace {

void put_position(json::Writer& out, Position position) {
  constexpr double precision = 1e6;  // RFC 7946, section 11.2.
  out.array([&] {
    for (const double degrees : {position.longitude, position.latitude})
      out.number(text::format_number(std::round(degrees * precision) / precision));
  });
}

void put_line(json::Writer& out, const Line& line) {
  out.array([&] {
    for (const Position position : line) put_position(out, position);
  });
}

/// By the sign of its area (the shoelace formula).
bool is_anticlockwise(const Line& ring) {
  double area = 0;
  for (std::size_t i = 1; i < ring.size(); ++i)
    area += (ring[i - 1].longitude - ring[i].longitude) * (ring[i - 1].latitude + ring[i].latitude);
  return area > 0;
}

/// RFC 7946, section 3.1.6: each ring is closed, of four positions at least, and anticlockwise
/// unless it is a hole.
Polygon conforming(const Polygon& polygon) {
  Polygon rings;
  for (Line ring : polygon) {
    const bool is_open = !ring.empty() && degrees_between(ring.front(), ring.back()) > 0;
    if (is_open) ring.push_back(ring.front());
    const bool is_outer = rings.empty();
    if (ring.size() < 4 && is_outer) break;
    if (ring.size() < 4) continue;
    if (is_anticlockwise(ring) != is_outer) std::ranges::reverse(ring);
    rings.push_back(std::move(ring));
  }
  return rings;
}

}  // namespace

void put_geometry(json::Writer& out, const std::optional<Position>& point) {
  if (!point) return out.key("geometry").null();
  out.key("geometry").object([&] {
    out.put("type", "Point");
    put_position(out.key("coordinates"), *point);
  });
}

void put_geometry(json::Writer& out, const Shape& shape) {
  std::vector<Polygon> polygons;
  std::ranges::transform(shape.polygons, std::back_inserter(polygons), conforming);
  std::erase_if(polygons, [](const Polygon& polygon) { return polygon.empty(); });
  std::vector<Line> lines;
  std::ranges::copy_if(shape.lines, std::back_inserter(lines),
                       [](const Line& line) { return line.size() > 1; });
  if (polygons.empty() && lines.empty()) return out.key("geometry").null();
  out.key("geometry").object([&] {
    out.put("type", polygons.empty() ? "MultiLineString" : "MultiPolygon");
    out.key("coordinates").array([&] {
      for (const Line& line : lines) put_line(out, line);
      for (const Polygon& polygon : polygons) {
        out.array([&] {
          for (const Line& ring : polygon) put_line(out, ring);
        });
      }
    });
  });
}

}  // namespace denbun::map
