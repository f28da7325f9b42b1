// Compares the tracker's results, which hold pointers that a defaulted `==` would compare.
#include <denbun/tracker.hpp>

#include <tuple>

namespace denbun {

bool Unit::operator==(const Unit& other) const {
  if (event_ids != other.event_ids || state != other.state) return false;
  if (!newest || !other.newest) return newest == other.newest;
  return *newest == *other.newest;
}

bool Alert::operator==(const Alert& other) const {
  const auto members = [](const Alert& a) {
    return std::tie(a.kind, a.areas, a.intensity, a.tsunami, a.volcano, a.ash, a.hazard, a.range,
                    a.long_period, a.height, a.zone, a.keyword, a.municipalities, a.stations,
                    a.is_observed, a.is_late, a.trend, a.place, a.text, a.response, a.falls,
                    a.source, a.headline);
  };
  return members(*this) == members(other);
}

bool Update::operator==(const Update& other) const {
  const auto members = [](const Update& u) {
    return std::tie(u.outcome, u.unit, u.alerts, u.drill_alerts, u.diagnostics);
  };
  return members(*this) == members(other);
}

}  // namespace denbun
