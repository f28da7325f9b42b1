#pragma once

#include <string>

#include "map/scene.hpp"
#include "show/page.hpp"

namespace denbun::map {

/// How one value looks.
struct Paint {
  enum class Form { fill, line, zone, epicentre, volcano };

  Form form = Form::fill;
  int rank = 0;        ///< Within its form. The higher is drawn on top.
  std::string colour;  ///< `#RRGGBB`
  std::string symbol;  ///< Two cells at most, for a terminal.
  std::string meaning;
  bool is_slight = false;  ///< A coast below an advisory.

  [[nodiscard]] auto order() const { return std::pair(form, rank); }
  /// Whether text on it must be white.
  [[nodiscard]] bool is_dark() const;
  /// Red, green or blue, from 0 to 255.
  [[nodiscard]] int channel(std::size_t index) const;
};

Paint paint_of(const show::Page& page, const ShakenRegion& region);
Paint paint_of(const show::Page& page, const Coast& coast);
Paint paint_of(const show::Page& page, const Epicentre& epicentre);
Paint paint_of(const show::Page& page, const VolcanoMark& volcano);
Paint paint_of(const show::Page& page, const AshFall& fall);
Paint paint_of(const show::Page& page, const AshArea& area);

}  // namespace denbun::map
