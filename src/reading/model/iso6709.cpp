// Reads ISO 6709 coordinates in degrees, minutes or seconds.
#include "model/iso6709.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace denbun::iso6709 {
namespace {

struct SignedNumber {
  bool is_negative = false;
  std::string_view digits;
  std::size_t whole_digits = 0;
};

std::optional<SignedNumber> take_number(std::string_view& rest) {
  if (!rest.starts_with('+') && !rest.starts_with('-')) return std::nullopt;
  std::size_t end = 1;
  const auto skip_digits = [&] {
    const std::size_t start = end;
    while (end < rest.size() && text::is_digit(rest[end])) ++end;
    return end - start;
  };
  const std::size_t whole_digits = skip_digits();
  if (whole_digits == 0) return std::nullopt;
  if (end < rest.size() && rest[end] == '.') {
    ++end;
    if (skip_digits() == 0) return std::nullopt;
  }
  const SignedNumber number{rest[0] == '-', rest.substr(1, end - 1), whole_digits};
  rest.remove_prefix(end);
  return number;
}

/// The number of whole digits tells the form. JMA may drop leading zeros (dictionary,
/// type.Coordinate).
std::optional<Angle> take_angle(std::string_view& rest, std::size_t degree_digits, double limit) {
  const std::optional<SignedNumber> number = take_number(rest);
  if (!number || number->whole_digits > degree_digits + 4) return std::nullopt;
  Angle angle{number->is_negative, number->digits, {}, {}};
  if (number->whole_digits > degree_digits) {
    const bool has_seconds = number->whole_digits > degree_digits + 2;
    const std::size_t minutes_start = number->whole_digits - (has_seconds ? 4 : 2);
    angle.degrees = number->digits.substr(0, minutes_start);
    angle.minutes = number->digits.substr(minutes_start, has_seconds ? 2 : rest.npos);
    if (has_seconds) angle.seconds = number->digits.substr(minutes_start + 2);
  }
  const auto value_of = [](std::string_view digits) { return text::to_double(digits).value_or(0); };
  const double minutes = value_of(angle.minutes);
  const double seconds = value_of(angle.seconds);
  const double degrees = value_of(angle.degrees) + minutes / 60 + seconds / 3600;
  if (minutes >= 60 || seconds >= 60 || degrees > limit) return std::nullopt;
  angle.value = angle.is_negative ? -degrees : degrees;
  return angle;
}

std::optional<WrittenPoint> take_point(std::string_view& rest) {
  const std::optional<Angle> latitude = take_angle(rest, 2, 90);
  const std::optional<Angle> longitude = take_angle(rest, 3, 180);
  if (!latitude || !longitude) return std::nullopt;
  // Degrees beside minutes mean that a digit was lost or gained.
  if (latitude->minutes.empty() != longitude->minutes.empty()) return std::nullopt;
  if (latitude->seconds.empty() != longitude->seconds.empty()) return std::nullopt;

  WrittenPoint point{*latitude, *longitude, std::nullopt};
  if (const std::optional<SignedNumber> height = take_number(rest)) {
    const std::optional<double> metres = text::to_double(height->digits);
    if (!metres) return std::nullopt;
    point.height = height->is_negative ? -*metres : *metres;
  }
  // JMA's own examples omit the last slash.
  if (!rest.empty() && rest[0] != '/') return std::nullopt;
  rest = text::trim(rest.substr(std::min<std::size_t>(1, rest.size())));
  return point;
}

}  // namespace

std::optional<WrittenPoint> read_point(std::string_view text) {
  text = text::trim(text);
  const std::optional<WrittenPoint> point = take_point(text);
  return text.empty() ? point : std::nullopt;
}

std::optional<std::vector<Point>> read_points(std::string_view text) {
  std::vector<Point> points;
  text = text::trim(text);
  while (!text.empty()) {
    const std::optional<WrittenPoint> written = take_point(text);
    if (!written) return std::nullopt;
    points.push_back(written->point());
  }
  return points;
}

}  // namespace denbun::iso6709
