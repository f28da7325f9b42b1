#pragma once

#include <string>
#include <vector>

#include "map/grid.hpp"
#include "map/paint.hpp"

// A map with its words and colours chosen, ready to be drawn in SVG or on a terminal.

namespace denbun::map {

struct PaintedArea {
  AreaKey key;
  const GridArea* place = nullptr;  ///< Never null.
  Paint paint;
  std::string label;
  bool is_forecast = false;
  bool is_warned = false;  ///< By an early warning.
};

struct Marker {
  Position position;
  Paint paint;
  std::string label;
};

struct Zone {
  Shape shape;
  Paint paint;
  std::string period;
};

struct Sheet {
  std::vector<show::TonedLine> heading;
  Status status = Status::normal;
  std::vector<PaintedArea> areas;  ///< Each once. These and the zones are in the order of drawing, the gravest last.
  std::vector<Zone> zones;
  std::vector<Marker> markers;         ///< The gravest of each form first.
  std::vector<Position> near;          ///< To be in the frame too, for what has no position of its own.
  std::vector<std::string> not_drawn;  ///< What has no place on the map, and must be said instead.
  std::vector<std::string> details;    ///< The gravest, in words.
  std::vector<Paint> legend;

  [[nodiscard]] bool is_blank() const { return areas.empty() && zones.empty() && markers.empty(); }
};

/// With no heading.
Sheet sheet_of(const Scene& scene, const show::Style& style);

Sheet sheet_of(Telegram telegram, const show::Style& style, bool may_be_incomplete);

Sheet sheet_of(const Moment& moment, const show::Style& style, bool may_be_incomplete);

}  // namespace denbun::map
