// Lays out an earthquake's source.
#include <cmath>

#include "model/derive.hpp"
#include "show/families.hpp"
#include "support/text.hpp"

namespace denbun::show {
namespace {

/// `NNE` for `北北東`. Empty if it is not made of the four points of the compass.
std::string compass_letters(std::string_view direction) {
  constexpr std::string_view points = "北東南西";
  constexpr std::string_view letters = "NESW";
  constexpr std::size_t bytes_each = points.size() / letters.size();
  std::string heading;
  for (std::size_t at = 0; at < direction.size(); at += bytes_each) {
    const std::size_t found = points.find(direction.substr(at, bytes_each));
    if (found == points.npos) return "";
    heading += letters[found / bytes_each];
  }
  return heading;
}

std::string landmark_text(const Page& page, const Landmark& landmark) {
  const std::string heading = compass_letters(landmark.direction);
  const bool can_translate = landmark.kilometres && !heading.empty();
  if (!page.is_english() || !can_translate) return landmark.text;
  return std::to_string(*landmark.kilometres) + " km " + heading + " of " +
         page.name("epicenter_mark", landmark.place);
}

}  // namespace

Tone tone_of(std::optional<Intensity> intensity) {
  if (intensity >= Intensity::five_lower) return Tone::danger;
  return intensity == Intensity::four ? Tone::caution : Tone::plain;
}

std::string position_text(const Coordinate& coordinate) {
  if (!coordinate.point) return coordinate.text;
  const auto angle = [](double degrees, const char* positive, const char* negative) {
    const std::string digits = text::format_number(std::round(std::abs(degrees) * 1000) / 1000);
    return digits + (text::contains(digits, ".") ? "" : ".0") + (degrees < 0 ? negative : positive);
  };
  return angle(coordinate.point->latitude, "N ", "S ") +
         angle(coordinate.point->longitude, "E", "W");
}

std::string depth_text(const Page& page, const Depth& depth) {
  if (depth.kilometres)
    return page.say("深さ ", "depth ") + text::format_number(*depth.kilometres) + " km";
  if (depth.state == DepthState::very_shallow) return page.say("ごく浅い", "very shallow");
  if (depth.state == DepthState::very_deep)
    return page.say("深さ 700 km 以上", "depth 700 km or more");
  return page.say("深さ不明", "depth unknown");
}

void add_earthquake(Page& page, const Earthquake& earthquake) {
  std::vector<std::string> parts;
  if (const auto& source = earthquake.hypocenter) {
    parts = {page.name("epicenter", source->epicenter),
             source->detailed_epicenter ? page.name("epicenter_detail", *source->detailed_epicenter)
                                        : "",
             position_text(best_position(*source)), depth_text(page, best_depth(*source))};
  }
  parts.push_back(magnitude_text(page, earthquake.magnitude));
  page.fact("震源", "Source", joined(parts),
            earthquake.magnitude.state == MagnitudeState::above_eight ? Tone::danger : Tone::plain);
  if (earthquake.hypocenter && earthquake.hypocenter->landmark)
    page.fact("位置", "Near", landmark_text(page, *earthquake.hypocenter->landmark));
  if (earthquake.hypocenter)
    page.fact("決定機関", "Located by", page.word(earthquake.hypocenter->agency.value_or("")));
  if (earthquake.origin_time)
    page.fact("発生", "Origin", date_time(*earthquake.origin_time) + " JST");
}

}  // namespace denbun::show
