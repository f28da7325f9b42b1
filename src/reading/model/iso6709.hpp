// Reads coordinates in ISO 6709, as JMA writes them.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include <denbun/coordinate.hpp>

namespace denbun::iso6709 {

/// The digits of an angle, as written.
struct Angle {
  bool is_negative = false;
  std::string_view degrees;
  std::string_view minutes;  ///< Empty in the degrees form.
  std::string_view seconds;  ///< Empty unless in the seconds form.
  double value = 0;          ///< In degrees.
};

struct WrittenPoint {
  Angle latitude;
  Angle longitude;
  std::optional<double> height;

  [[nodiscard]] Point point() const { return {latitude.value, longitude.value, height}; }
};

/// One point, such as `+3447.1+13829.9-23000/`. Empty if malformed or off the globe.
std::optional<WrittenPoint> read_point(std::string_view text);

/// Points one after another, each closed by a slash. Empty if any is malformed.
std::optional<std::vector<Point>> read_points(std::string_view text);

}  // namespace denbun::iso6709
