// Chooses the part of the world that a map shows.
#include "map/frame.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "support/text.hpp"

namespace denbun::map {
namespace {

bool is_southern(Position position) { return position.latitude < nansei_islands.north; }

std::vector<Position> causes_of(const Sheet& sheet) {
  std::vector<Position> points = sheet.near;
  for (const Marker& marker : sheet.markers) points.push_back(marker.position);
  for (const Zone& zone : sheet.zones) {
    for (const Polygon& polygon : zone.shape.polygons)
      points.insert(points.end(), polygon[0].begin(), polygon[0].end());
  }
  std::erase_if(points, [](Position point) { return !reach.contains(point); });
  return points;
}

std::vector<Position> effects_of(const Sheet& sheet) {
  std::vector<Position> points;
  for (const PaintedArea& area : sheet.areas) {
    points.push_back({area.extent.box.west, area.extent.box.south});
    points.push_back({area.extent.box.east, area.extent.box.north});
  }
  return points;
}

Position land_nearest(Position point) {
  const auto start_of = [](const geography::Run& run) {
    return Cell{run.first_column, run.row}.centre();
  };
  const auto distance = [&](const geography::Run& run) {
    return degrees_between(start_of(run), point);
  };
  return start_of(*std::ranges::min_element(geography::land(), {}, distance));
}

/// Degrees from the middle to the edge. A volcano's towns are seen close up; an earthquake needs
/// the land around it.
double least_reach_of(const Sheet& sheet) {
  const auto is_volcano = [](const Marker& marker) {
    return marker.paint.form == Paint::Form::volcano;
  };
  if (sheet.areas.empty() && sheet.zones.empty())
    return std::ranges::any_of(sheet.markers, is_volcano) ? 0.7 : 1.8;
  const auto is_town = [](const PaintedArea& area) {
    return area.key.first == Layer::municipality;
  };
  return std::ranges::all_of(sheet.areas, is_town) ? 0.3 : 0.8;
}

}  // namespace

Box frame_of(const Sheet& sheet, bool has_insets) {
  if (sheet.frame) return *sheet.frame;
  std::vector<Position> points = causes_of(sheet);
  std::vector<Position> effects = effects_of(sheet);
  const bool is_about_south =
      std::ranges::any_of(points, is_southern) || std::ranges::all_of(effects, is_southern);
  if (has_insets && !is_about_south) std::erase_if(effects, is_southern);
  if (effects.empty() && !points.empty()) effects.push_back(land_nearest(points.front()));
  points.insert(points.end(), effects.begin(), effects.end());
  if (points.empty()) return japan;

  const auto [west, east] = std::ranges::minmax(points, {}, &Position::longitude);
  const auto [south, north] = std::ranges::minmax(points, {}, &Position::latitude);
  const Position middle =
      Box{west.longitude, south.latitude, east.longitude, north.latitude}.centre();
  const double least = least_reach_of(sheet);
  const auto half = [&](double span) { return std::max(least, span * 0.55 + least / 6); };
  const double across = half(east.longitude - west.longitude);
  const double up = half(north.latitude - south.latitude);
  return {middle.longitude - across, middle.latitude - up, middle.longitude + across,
          middle.latitude + up};
}

Course course_to(Position position) {
  constexpr Position tokyo{139.7, 35.7};
  constexpr double earth_radius = 6371;  // km
  const double from = tokyo.latitude * radians_a_degree;
  const double to = position.latitude * radians_a_degree;
  const double turn = (position.longitude - tokyo.longitude) * radians_a_degree;
  const double east = std::cos(to) * std::sin(turn);
  const double north =
      std::cos(from) * std::sin(to) - std::sin(from) * std::cos(to) * std::cos(turn);
  const double arc =
      std::atan2(std::hypot(east, north),
                 std::sin(from) * std::sin(to) + std::cos(from) * std::cos(to) * std::cos(turn));
  return {std::atan2(east, north), static_cast<int>(std::lround(arc * earth_radius / 100)) * 100};
}

std::string course_text(const show::Page& page, const Marker& marker) {
  const Course course = course_to(marker.position);
  const auto point =
      static_cast<std::size_t>(std::lround(course.bearing / radians_a_degree / 45) + 8) % 8;
  const std::string distance = std::to_string(course.kilometres) + " km";
  constexpr std::array japanese = {"北", "北東", "東", "南東", "南", "南西", "西", "北西"};
  constexpr std::array english = {"N", "NE", "E", "SE", "S", "SW", "W", "NW"};
  const std::string direction = page.say(japanese.at(point), english.at(point));
  return page.say("東京から{1}へ約 {2}", "about {2} {1} of Tokyo", {direction, distance});
}

}  // namespace denbun::map
