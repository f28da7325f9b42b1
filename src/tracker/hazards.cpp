#include "tracker/hazards.hpp"

namespace denbun::tracker {
namespace {

/// A cancellation counts even if its body is gone.
template <class Body>
const Body& body_of(const Filed& filed) {
  static const auto* const none = new Body{};
  return filed.telegram.as<Body>() != nullptr ? *filed.telegram.as<Body>() : *none;
}

/// An unknown level stays in sight, at the top.
auto gravity(const InForce& entry) {
  constexpr int unknown = 99;
  if (entry.shaking)
    return std::pair<int, double>(entry.shaking->is_warning() ? 1 : 0,
                                  rank_of(entry.shaking->intensity.highest_stated()).value_or(-1));
  if (entry.tsunami)
    return std::pair<int, double>(rank_of(entry.tsunami->level).value_or(unknown),
                                  size_of(entry.tsunami->highest_wave));
  if (entry.keyword)
    return std::pair<int, double>(entry.keyword == AdvisoryKeyword::megaquake_warning   ? 2
                                  : entry.keyword == AdvisoryKeyword::megaquake_caution ? 1
                                                                                        : 0,
                                  0);
  return std::pair<int, double>((entry.volcano ? rank_of(entry.volcano->alert) : rank_of(entry.ash)).value_or(unknown),
                                0);
}

}  // namespace

Alerts Hazards::add(const Filed& filed, bool absorbs_unnamed) {
  const TelegramType type = filed.header().type;
  Alerts out;
  switch (type_info(type).family) {
    case Family::eew:
      if (absorbs_unnamed) early_warnings_.name(filed.event_id());
      if (type != TelegramType::realtime_intensity && type != TelegramType::eew_delivery_test)
        early_warnings_.add(filed, body_of<Eew>(filed), out);
      break;
    case Family::earthquake:
    case Family::long_period:
      if (absorbs_unnamed) observations_.name(filed.event_id());
      observations_.add_shaking(filed, out);
      break;
    case Family::tsunami: tsunamis_.add(filed, body_of<Tsunami>(filed), absorbs_unnamed, out); break;
    case Family::volcano:
      if (type == TelegramType::eruption_bulletin || type == TelegramType::eruption_observation)
        observations_.add_eruption(filed, body_of<VolcanoReport>(filed), out);
      volcanoes_.add(filed, body_of<VolcanoReport>(filed), out);
      break;
    case Family::ash_warning: volcanoes_.add(filed, body_of<AshWarning>(filed), out); break;
    case Family::advisory:
      if (const auto* advisory = filed.telegram.as<Advisory>()) megaquakes_.add(filed, *advisory, out);
      break;
    default: break;
  }
  return out;
}

Alerts Hazards::advance(Time now) {
  Alerts out;
  megaquakes_.advance(now, out);
  return out;
}

std::vector<InForce> Hazards::in_force(Time now) const {
  constexpr std::size_t most_ids = 64;
  std::vector<InForce> all;
  early_warnings_.gather(now, all);
  tsunamis_.gather(now, all);
  volcanoes_.gather(all);
  megaquakes_.gather(now, all);
  for (InForce& entry : all) entry.event_ids.resize(std::min(entry.event_ids.size(), most_ids));
  std::ranges::sort(all, [](const InForce& a, const InForce& b) {
    return std::forward_as_tuple(a.hazard, gravity(b), a.area.code, a.area.name) <
           std::forward_as_tuple(b.hazard, gravity(a), b.area.code, b.area.name);
  });
  return all;
}

bool Hazards::is_standing(Family family, const std::string& event_id) const {
  if (family == Family::tsunami) return tsunamis_.is_standing(event_id);
  return family != Family::volcano || volcanoes_.is_standing(event_id);
}

void Hazards::forget_before(Time horizon) {
  early_warnings_.forget_before(horizon);
  observations_.forget_before(horizon);
  tsunamis_.forget_before(horizon);
}

}  // namespace denbun::tracker
