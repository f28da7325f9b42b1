// The shapes that a map draws: the user's where there are any, and otherwise outlines traced from
// the grid.

#pragma once

#include "map/shape.hpp"

namespace denbun::map {

class Outlines {
 public:
  explicit Outlines(const Atlas& given) : given_(given) {}

  /// Empty for an area that neither has.
  const Shape& of(const AreaKey& key);

  [[nodiscard]] bool is_given(Layer layer) const;
  [[nodiscard]] const Atlas& given() const { return given_; }

 private:
  const Atlas& given_;
  Atlas traced_;
};

}  // namespace denbun::map
