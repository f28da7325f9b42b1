// Every point that is read lies on the earth.

#include "model/iso6709.hpp"

#include <cmath>

#include "fuzz/fuzz.hpp"

const fuzz::Registration iso6709_target("iso6709", [](std::string_view input) {
  const auto points = denbun::iso6709::read_points(input).value_or(std::vector<denbun::Point>{});
  for (const denbun::Point& point : points) {
    fuzz::require(std::abs(point.latitude) <= 90 && std::abs(point.longitude) <= 180);
    fuzz::require(std::isfinite(point.height.value_or(0)));
  }
  fuzz::require(denbun::iso6709::read_point(input).has_value() == (points.size() == 1));
});
