#include "support/iso6709.hpp"

#include <cmath>

#include "fuzz.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view text = fuzz::as_text(data, size);
  const auto points = denbun::iso6709::read_points(text).value_or(std::vector<denbun::Point>{});
  for (const denbun::Point& point : points) {
    fuzz::require(std::abs(point.latitude) <= 90 && std::abs(point.longitude) <= 180 &&
                  std::isfinite(point.height.value_or(0)));
  }
  fuzz::require(denbun::iso6709::read_point(text).has_value() == (points.size() == 1));
  return 0;
}
