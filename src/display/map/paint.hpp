// The colours and symbols of a map.
#pragma once

#include <string>

#include "map/scene.hpp"
#include "show/page.hpp"

namespace denbun::map {

constexpr const char* sea_colour = "#D5E4EF";
constexpr const char* land_colour = "#C2C8BC";  ///< Darker than intensity 1, which is nearly white.
constexpr const char* border_colour = "#5E6870";
constexpr const char* ink_colour = "#1B2530";
constexpr const char* place_colour = "#00695C";

/// How one value looks.
struct Paint {
  enum class Form { fill, line, zone, epicentre, volcano, place };

  Form form = Form::fill;
  int rank = 0;        ///< Within its form. The higher is drawn on top.
  std::string colour;  ///< `#RRGGBB`
  std::string symbol;  ///< Two cells at most, for a terminal.
  std::string meaning;
  bool is_slight = false;  ///< A coast below an advisory.

  [[nodiscard]] auto order() const { return std::pair(form, rank); }
  /// Whether text on it must be white.
  [[nodiscard]] bool is_dark() const;
  /// Mixed with white.
  [[nodiscard]] std::string pale_colour() const;
  /// Red, green or blue, from 0 to 255.
  [[nodiscard]] int channel(std::size_t index) const;
};

Paint paint_of(const show::Page& page, const IntensityRange& intensity);
Paint paint_of(const show::Page& page, Response response);
Paint paint_of_ash_town(const show::Page& page);
Paint paint_of(const show::Page& page, const ShakenRegion& region);
Paint paint_of(const show::Page& page, const Coast& coast);
Paint paint_of(const show::Page& page, const Epicentre& epicentre);
Paint paint_of(const show::Page& page, const VolcanoMark& volcano);
Paint paint_of(const show::Page& page, const AshFall& fall);
Paint paint_of(const show::Page& page, const AshArea& area);

}  // namespace denbun::map
