#pragma once

#include <string>
#include <vector>

#include "cli/map/paint.hpp"
#include "geo/grid.hpp"

// A map with its words and colours chosen, ready to be drawn in SVG or on a terminal.

namespace denbun::cli::map {

struct PaintedArea {
  geo::AreaKey key;
  const geo::GridArea* place = nullptr;  ///< Never null.
  Paint paint;
  std::string label;
  bool is_forecast = false;
  bool is_warned = false;  ///< By an early warning.
};

struct Marker {
  geo::Position position;
  Paint paint;
  std::string label;
};

struct Zone {
  geo::Shape shape;
  Paint paint;
  std::string period;
};

struct Sheet {
  std::vector<show::TonedLine> heading;
  Status status = Status::normal;
  std::vector<PaintedArea> areas;  ///< Each once. These and the zones are in the order of drawing, the gravest last.
  std::vector<Zone> zones;
  std::vector<Marker> markers;         ///< The gravest of each form first.
  std::vector<geo::Position> near;     ///< To be in the frame too, for what has no position of its own.
  std::vector<std::string> not_drawn;  ///< What has no place on the map, and must be said instead.
  std::vector<std::string> details;    ///< The gravest, in words.
  std::vector<Paint> legend;

  [[nodiscard]] bool is_blank() const { return areas.empty() && zones.empty() && markers.empty(); }
};

/// With no heading.
Sheet sheet_of(const geo::Scene& scene, const show::Style& style);

Sheet sheet_of(Telegram telegram, const show::Style& style, bool may_be_incomplete);

Sheet sheet_of(const geo::Moment& moment, const show::Style& style, bool may_be_incomplete);

}  // namespace denbun::cli::map
