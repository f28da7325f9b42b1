// Reads an earthquake: its time, hypocentre and magnitude (manual II.(i) C.(c) 1).
#include "facade/families.hpp"
#include "model/derive.hpp"
#include "model/iso6709.hpp"

namespace denbun::facade {
namespace {

std::optional<Landmark> read_landmark(Context& context, const jmx::seis::HypoArea& area) {
  if (!area.getNameFromMark()) return std::nullopt;
  Landmark landmark{{trimmed_or_empty(area.getMarkCode()), ""},
                    trimmed_or_empty(area.getDirection()),
                    std::nullopt,
                    trimmed(*area.getNameFromMark())};
  // The phrase is "<place>の<direction><distance>付近"; the place has no element of its own (manual
  // II.(i) C.(c) 1-3-1-4).
  const std::size_t end = landmark.text.rfind("の" + landmark.direction);
  if (end != std::string::npos) landmark.place.name = landmark.text.substr(0, end);

  const auto& distance = area.getDistance();
  if (!distance) return landmark;
  if (context.check_unit(*distance, distance->getUnit(), "km"))
    landmark.kilometres = text::to_int(text::trim(context.node(*distance).text));
  return landmark;
}

bool has_minutes(const jmx::eb::Coordinate& coordinate) {
  const std::optional<iso6709::WrittenPoint> point = iso6709::read_point(coordinate);
  return point ? !point->latitude.minutes.empty()
               : text::contains(trimmed_or_empty(coordinate.getType()), "度分");
}

Hypocenter read_hypocenter(Context& context, const jmx::seis::Hypocenter& written) {
  const jmx::seis::HypoArea& area = written.getArea();
  const auto& points = area.getCoordinate();
  // VXSE61 gives the point twice: in degrees, and more precisely in degrees and minutes (manual
  // II.(i) C.(f) 1-3-1-2).
  const bool is_precise_first =
      points.size() > 1 && has_minutes(points[0]) && !has_minutes(points[1]);
  const jmx::eb::Coordinate& coarse = points[is_precise_first ? 1 : 0];

  Hypocenter hypocenter;
  hypocenter.epicenter = code_name(area);
  hypocenter.coordinate = context.coordinate(coarse);
  hypocenter.depth = read_depth(context, coarse, hypocenter.coordinate);
  if (points.size() > 1) {
    const jmx::eb::Coordinate& precise = points[is_precise_first ? 0 : 1];
    hypocenter.precise = context.coordinate(precise);
    hypocenter.precise_depth = read_depth(context, precise, *hypocenter.precise);
  }
  if (points.size() > 2) context.warn(points[2], "value.not-read", "only two coordinates are read");
  hypocenter.detailed_epicenter = if_present(area.getDetailedName(), [&](const std::string& name) {
    return CodeName{trimmed_or_empty(area.getDetailedCode()), trimmed(name)};
  });
  hypocenter.landmark = read_landmark(context, area);
  hypocenter.agency = if_present(written.getSource(), trimmed);
  context.warn_unread(area, "ReduceName ReduceCode LandOrSea");
  context.warn_unread(written, "Accuracy");
  return hypocenter;
}

}  // namespace

Magnitude read_magnitude(Context& context, const jmx::seis::Earthquake& earthquake) {
  const auto& all = earthquake.getMagnitude();
  if (all.size() > 1 && !context.is_damaged())
    context.warn(all[1], "value.not-read", "only the first magnitude is read");
  const jmx::eb::Magnitude& written = all.front();
  Magnitude magnitude{MagnitudeState::unknown, Context::decimal(context.node(written)),
                      trimmed(written.getType()), trimmed_or_empty(written.getDescription())};
  // Both "unknown" and "a huge earthquake above M8" are written as NaN, and are opposite news
  // (manual II.(i) C.(c) 1-4).
  const bool is_huge = text::contains(magnitude.description, "巨大") ||
                       text::contains(magnitude.description, "を超える");
  if (magnitude.value) {
    magnitude.state = MagnitudeState::measured;
  } else if (is_huge) {
    magnitude.state = MagnitudeState::above_eight;
  } else if (!text::contains(magnitude.description, vocabulary::unknown) && !context.is_damaged()) {
    context.warn_unknown(written, "reason for a magnitude with no number", magnitude.description);
  }
  return magnitude;
}

Depth read_depth(Context& context, const jmx::eb::Coordinate& written,
                 const Coordinate& coordinate) {
  const std::optional<double> height = coordinate.point ? coordinate.point->height : std::nullopt;
  if (height > 0)
    context.warn(written, "value.coordinate",
                 "the hypocentre is above sea level; its depth is read as unknown");
  return depth_from_height(height);
}

std::optional<Earthquake> read_earthquake(Context& context,
                                          const jmx::seis::Earthquake& earthquake) {
  context.warn_unread(earthquake, "Condition");
  const std::optional<Time> origin = context.time_if_present(earthquake.getOriginTime());
  const std::optional<Time> detection = context.time(earthquake.getArrivalTime());
  if (!origin && !detection) return std::nullopt;
  return Earthquake{
      origin, detection ? *detection : *origin,
      if_present(earthquake.getHypocenter(),
                 [&](const auto& hypocenter) { return read_hypocenter(context, hypocenter); }),
      read_magnitude(context, earthquake), !detection};
}

const jmx::seis::Earthquake* only_earthquake(Context& context, const jmx::seis::Body& body) {
  const auto& all = body.getEarthquake();
  if (all.size() > 1)
    context.warn(all[1], "value.not-read", "this type has one earthquake; only the first is read");
  return all.empty() ? nullptr : &all.front();
}

}  // namespace denbun::facade
