// Reads the periods and zones of an ash-fall forecast.
#include "facade/families.hpp"
#include "model/iso6709.hpp"

namespace denbun::facade {
namespace {

/// From a label such as `予報　１２時間後` (the forecast for 12 hours on).
std::optional<std::chrono::hours> read_offset(Context& context, const jmx::volc::AshInfo& period) {
  const std::string label = text::narrowed(period.getType());
  const std::size_t start = label.find_first_of("0123456789");
  const std::size_t end = label.find("時間後");
  std::optional<int> hours;
  if (start < end && end != std::string::npos)
    hours = text::to_int(label.substr(start, end - start));
  if (!hours) context.warn_unknown(period, "forecast period", period.getType());
  return if_present(hours, [](int count) { return std::chrono::hours{count}; });
}

void read_polygon(Context& context, const jmx::eb::Coordinate& polygon, AshZone& zone) {
  if (polygon.empty() && context.is_damaged()) return;
  std::optional<std::vector<Point>> points = iso6709::read_points(polygon);
  if (points && !points->empty()) {
    zone.polygons.push_back(std::move(*points));
  } else {
    context.warn(polygon, "value.coordinate",
                 "the polygon is not a list of ISO 6709 points; kept as text");
    zone.malformed_polygons.push_back(trimmed(polygon));
  }
  if (polygon.getDatum())
    context.warn(polygon, "value.coordinate",
                 "the polygon is in the Tokyo datum, and is not converted");
}

AshZone read_zone(Context& context, const jmx::volc::Item& item) {
  AshZone zone;
  zone.kind = read_volcano_kind(context, item.getKind());
  if (const auto& property = item.getKind().getProperty()) {
    if (property->getSize()) zone.size = read_quantity(context, *property->getSize());
    for (const jmx::eb::Coordinate& polygon : property->getPolygon()) {
      read_polygon(context, polygon, zone);
    }
    zone.drift = read_drift(context, property->getPlumeDirection());
    zone.distance = read_quantity(context, property->getDistance());
    zone.remark = prose(property->getRemark());
  }
  if (item.getAreas())
    zone.municipalities = each(item.getAreas()->getArea(), code_name<jmx::volc::Area>);
  if (item.getArea()) zone.municipalities.push_back(code_name(*item.getArea()));
  return zone;
}

}  // namespace

std::vector<AshPeriod> read_ash_fall(Context& context, const jmx::volc::AshInfos& forecast) {
  std::vector<AshPeriod> periods;
  for (const jmx::volc::AshInfo& period : forecast.getAshInfo()) {
    const std::optional<Time> start = context.time(period.getStartTime());
    const std::optional<Time> end = context.time(period.getEndTime());
    if (!start || !end) continue;
    periods.push_back(
        {trimmed(period.getType()), read_offset(context, period), *start, *end,
         each(period.getItem(), [&](const auto& item) { return read_zone(context, item); })});
  }
  return periods;
}

}  // namespace denbun::facade
