#pragma once

#include <string>

#include "geo/scene.hpp"
#include "show/page.hpp"

namespace denbun::cli::map {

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

Paint paint_of(const show::Page& page, const geo::ShakenRegion& region);
Paint paint_of(const show::Page& page, const geo::Coast& coast);
Paint paint_of(const show::Page& page, const geo::Epicentre& epicentre);
Paint paint_of(const show::Page& page, const geo::VolcanoMark& volcano);
Paint paint_of(const show::Page& page, const geo::AshFall& fall);
Paint paint_of(const show::Page& page, const geo::AshArea& area);

}  // namespace denbun::cli::map
