#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <denbun/place.hpp>

namespace denbun::places {

/// Where a place lies, as far as the tables tell.
class Extent {
 public:
  /// The name decides where the code is wrong.
  Extent(PlaceType type, std::string_view code, std::string_view name);

  /// Whether one contains the other. Coasts and volcanoes are known only by the prefectures that they touch.
  /// What the tables do not know meets everything: better a warning too many.
  [[nodiscard]] bool meets(const Extent& other) const;

  [[nodiscard]] PlaceType type() const { return type_; }

 private:
  using Codes = std::vector<std::string_view>;

  void locate_municipality(std::string_view code);

  PlaceType type_;
  Codes own_;  // Itself; with the wards of a city, the coasts of a group, or the craters of a volcano.
  Codes regions_;
  Codes prefectures_;
};

}  // namespace denbun::places
