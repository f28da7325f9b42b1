// A map with its words and colours chosen, ready to be drawn in SVG or on a terminal.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "map/land.hpp"
#include "map/paint.hpp"

namespace denbun::map {

/// At which scales an area is drawn. A region gives way to its towns where those are large enough
/// to see.
enum class Shown { always, without_towns, with_towns };

struct PaintedArea {
  AreaKey key;
  Paint paint;
  std::string label;
  Extent extent = {};
  Shown shown = Shown::always;
  bool is_forecast = false;  ///< Of shaking, as the next is.
  bool is_observed = false;
  bool is_warned = false;        ///< By an early warning.
  bool has_minor_label = false;  ///< It is written only close up.

  [[nodiscard]] bool is_drawn(bool draws_towns) const {
    return shown != (draws_towns ? Shown::without_towns : Shown::with_towns);
  }
};

struct Marker {
  Position position;
  Paint paint;
  std::string label;
  /// It does not concern the chosen places, so nothing points to it if it is out of sight.
  bool is_bystander = false;
};

struct Zone {
  Shape shape;
  Paint paint;
  std::string period;
};

struct Sheet {
  std::vector<show::TonedLine> heading;
  Status status = Status::normal;
  /// Each once. These and the zones are in the order of drawing, the gravest last.
  std::vector<PaintedArea> areas;
  std::vector<Zone> zones;
  std::vector<Marker> markers;  ///< The gravest of each form first.
  std::vector<Position> near;   ///< To be in the frame too, for what has no position of its own.
  std::vector<std::string> not_drawn;  ///< What has no place on the map, and must be said instead.
  std::vector<std::string> details;    ///< The gravest, in words.
  std::vector<Paint> legend;
  std::vector<AreaKey> chosen;  ///< The places that the user named.
  std::optional<Box> frame;  ///< Only for chosen places. Otherwise it follows from what is painted.

  [[nodiscard]] bool is_blank() const { return areas.empty() && zones.empty() && markers.empty(); }

  /// An advisory counts too.
  [[nodiscard]] bool has_tsunami_warning() const {
    return std::ranges::any_of(legend, [](const Paint& paint) {
      return paint.form == Paint::Form::line && !paint.is_slight;
    });
  }
};

/// With no heading.
Sheet sheet_of(const Scene& scene, const show::Style& style);

Sheet sheet_of(Telegram telegram, const show::Style& style, bool may_be_incomplete);

Sheet sheet_of(const Moment& moment, const show::Style& style, bool may_be_incomplete);

}  // namespace denbun::map
