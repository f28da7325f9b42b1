#include "tracker/alerts.hpp"

#include <algorithm>

namespace denbun::tracker {
namespace {

Alert make_alert(AlertKind kind, std::vector<CodeName> areas = {}) {
  Alert alert;
  alert.kind = kind;
  alert.areas = std::move(areas);
  return alert;
}

/// Areas that change in the same way share one alert.
void add_area(std::vector<Alert>& out, Alert alert, CodeName area) {
  const auto same = std::ranges::find_if(out, [&](const Alert& other) {
    return other.kind == alert.kind && other.tsunami == alert.tsunami && other.ash == alert.ash;
  });
  (same == out.end() ? out.emplace_back(std::move(alert)) : *same).areas.push_back(std::move(area));
}

std::optional<Intensity> strongest_in(const Telegram& telegram) {
  if (const auto* eew = telegram.as<Eew>())
    return eew->max_intensity ? eew->max_intensity->highest_stated() : std::nullopt;
  const auto* report = telegram.as<EarthquakeReport>();
  if (report == nullptr) return std::nullopt;
  const std::optional<Intensity> measured = report->max_intensity ? report->max_intensity->value : std::nullopt;
  if (measured >= Intensity::five_lower) return measured;
  const auto is_unreported = [](const ObservedPlace& place) { return place.shaking.is_unreported; };
  return std::ranges::any_of(report->at_or_above(Intensity::five_lower), is_unreported) ? Intensity::five_lower
                                                                                        : measured;
}

void compare_coast(const CodeName& coast, TsunamiLevel before, TsunamiLevel now, std::vector<Alert>& out) {
  if (before == now || std::max(before, now) < TsunamiLevel::advisory) return;
  Alert alert = make_alert(now > before                   ? AlertKind::tsunami_raised
                           : now < TsunamiLevel::advisory ? AlertKind::tsunami_lifted
                                                          : AlertKind::tsunami_lowered);
  alert.tsunami = now;
  add_area(out, std::move(alert), coast);
}

template <class Value>
bool is_outdated(const Retained<Value>& memory, const std::string& key, Time time) {
  const auto* entry = memory.find(key);
  return entry != nullptr && entry->time > time;
}

}  // namespace

std::vector<Alert> Alerts::raise(const Telegram& telegram, const std::vector<std::string>& event_ids, bool reopens) {
  const Header& header = telegram.header;
  const std::string world = std::to_string(static_cast<int>(header.status.value.value_or(Status::test))) + ' ';
  std::vector<std::string> keys;
  keys.reserve(event_ids.size());
  for (const std::string& id : event_ids) keys.push_back(world + id);
  if (keys.empty()) keys.push_back(world);

  std::vector<Alert> out;
  if (telegram.as<Eew>() != nullptr && header.type != TelegramType::realtime_intensity)
    raise_shaking("forecast " + keys[0], telegram, reopens, out);
  if (telegram.as<EarthquakeReport>() != nullptr) raise_shaking("observed " + keys[0], telegram, reopens, out);
  if (const auto* tsunami = telegram.as<Tsunami>()) raise_tsunami(keys, header, *tsunami, out);
  if (const auto* report = telegram.as<VolcanoReport>()) raise_volcanoes(world, header, *report, out);
  if (const auto* warning = telegram.as<AshWarning>()) raise_ash(world, header, *warning, out);
  return out;
}

void Alerts::raise_shaking(const std::string& key, const Telegram& telegram, bool reopens, std::vector<Alert>& out) {
  const Time time = telegram.header.sent_time;
  const auto* eew = telegram.as<Eew>();
  Shaken& known = earthquakes_.touch(key, time);
  if (telegram.header.is_cancellation()) {
    known.cancelled_at = std::max(known.cancelled_at, time);
    return;
  }
  if (reopens && known.cancelled_at != Time::min()) known = {};

  if (eew != nullptr) {
    const auto warn = [&](const auto& region) {
      if (known.warned.insert(region.code).second)
        add_area(out, make_alert(AlertKind::regions_warned), {region.code, region.name});
    };
    std::ranges::for_each(eew->warned_regions, warn);
    for (const EewRegion& region : eew->regions) {
      if (region.is_warning()) warn(region);
    }
  }
  // Another title's newer report has the better figure. VXSE52 and VXSE61 have none, so they do not count.
  const std::optional<Intensity> strongest = strongest_in(telegram);
  if (!strongest || time < known.estimated_at) return;
  known.estimated_at = time;
  if (strongest > known.strongest) {
    known.strongest = strongest;
    out.emplace_back(
           make_alert(eew != nullptr ? AlertKind::forecast_intensity_raised : AlertKind::observed_intensity_raised))
        .intensity = strongest;
  }
}

void Alerts::raise_tsunami(const std::vector<std::string>& keys, const Header& header, const Tsunami& tsunami,
                           std::vector<Alert>& out) {
  const bool voids_warnings = header.is_cancellation() && header.type == TelegramType::tsunami_warning;
  if (tsunami.forecasts.empty() && !voids_warnings) return;
  const Retained<Coasts>::Entry* newest = nullptr;
  for (const std::string& key : keys) {
    const auto* entry = tsunamis_.find(key);
    if (entry != nullptr && (newest == nullptr || entry->time > newest->time)) newest = entry;
  }
  if (newest != nullptr && newest->time > header.sent_time) return;

  Coasts before = newest != nullptr ? newest->value : Coasts{};
  Coasts now;
  for (const TsunamiForecast& forecast : tsunami.forecasts) {
    const auto held = before.extract(forecast.code);
    const TsunamiLevel held_level = held ? held.mapped().level : TsunamiLevel::none;
    const TsunamiLevel level = forecast.level.value_or(held_level);
    // With nothing held, everything in force is news, and only LastKind can show a lifting.
    const bool trusts_last_kind = newest == nullptr && forecast.change == TsunamiChange::lifted;
    compare_coast({forecast.code, forecast.name}, trusts_last_kind ? TsunamiLevel::advisory : held_level, level, out);
    now[forecast.code] = {forecast.name, level};
  }
  // Each report lists every coast with anything in force, so one that is gone was lifted by a report that we missed.
  if (!voids_warnings) {
    for (const auto& [code, coast] : before) compare_coast({code, coast.name}, coast.level, TsunamiLevel::none, out);
  }
  for (const std::string& key : keys) tsunamis_.touch(key, header.sent_time) = now;
}

void Alerts::raise_volcanoes(const std::string& world, const Header& header, const VolcanoReport& report,
                             std::vector<Alert>& out) {
  const std::string event = world + (header.event_ids.empty() ? "" : header.event_ids[0]);
  if (header.is_cancellation() && header.type == TelegramType::volcano_warning)
    volcanoes_.touch(event, header.sent_time).reset();
  for (const auto& [site, state] : report.volcanoes) {
    if (header.type == TelegramType::eruption_bulletin &&
        !std::exchange(eruptions_.touch(event, header.sent_time), true)) {
      out.push_back(make_alert(AlertKind::eruption, {{site.code, site.name}}));
    }
    // A marine warning speaks of the sea alone, whatever the volcano's level.
    const std::string key = world + site.code;
    if (!state.kind.alert || header.type == TelegramType::volcano_marine_warning ||
        is_outdated(volcanoes_, key, header.sent_time))
      continue;
    std::optional<VolcanoAlert> before = std::exchange(volcanoes_.touch(key, header.sent_time), state.kind.alert);
    if (!before)
      before = state.previous_kind && state.previous_kind->alert ? state.previous_kind->alert : VolcanoAlert::normal;
    if (before == state.kind.alert) continue;
    out.emplace_back(make_alert(state.kind.alert > before ? AlertKind::volcano_raised : AlertKind::volcano_lowered,
                                {{site.code, site.name}}))
        .volcano = state.kind.alert;
  }
}

void Alerts::raise_ash(const std::string& world, const Header& header, const AshWarning& warning,
                       std::vector<Alert>& out) {
  for (const auto* areas : {&warning.prefectures, &warning.municipalities}) {
    for (const AshWarningArea& area : *areas) {
      const std::string key = world + area.code;
      if (!area.level || is_outdated(ash_areas_, key, header.sent_time)) continue;
      const AshLevel held = std::exchange(ash_areas_.touch(key, header.sent_time), area.level).value_or(AshLevel::none);
      if (area.level <= std::min(held, area.previous_level.value_or(held))) continue;
      Alert alert = make_alert(AlertKind::ash_raised);
      alert.ash = area.level;
      add_area(out, std::move(alert), {area.code, area.name});
    }
  }
}

void Alerts::forget_before(Time horizon) {
  earthquakes_.forget_before(horizon);
  tsunamis_.forget_before(horizon);
  volcanoes_.forget_before(horizon);
  ash_areas_.forget_before(horizon);
  eruptions_.forget_before(horizon);
}

}  // namespace denbun::tracker
