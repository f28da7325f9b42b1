// Writes units, alerts and the situation as lines of JSON.
#include <denbun/json.hpp>

#include "json/parts.hpp"
#include "model/vocabulary.hpp"

namespace denbun {
namespace {

using json::put_areas;
using json::Writer;

void put_zone(Writer& out, std::optional<AdvisoryZone> zone) {
  if (zone)
    out.put("zone", zone == AdvisoryZone::nankai_trough ? "nankai_trough" : "hokkaido_sanriku");
}

void put_height(Writer& out, std::string_view name, const std::optional<TsunamiHeight>& height) {
  if (!height) return;
  out.key(name).object([&] {
    json::put_value(out, height->metres);
    out.put("unit", "m");
    out.put("qualifier", to_string(height->qualifier));
  });
}

void put_unit(Writer& out, const Unit& unit) {
  const Header& header = unit.newest->header;
  out.put("type", header.control_title);
  out.put("status", header.status.text);
  out.key("eventIds").strings(unit.event_ids);
  out.put_or_null("serialNo", header.serial);
  out.put_or_null("pressDateTime", header.is_sent_time_lost ? "" : to_utc_string(header.sent_time));
  out.put("state", to_string(unit.state));
  json::put_damage(out, unit.newest->damage);
}

void put_falls(Writer& out, const std::vector<Fall>& falls) {
  if (falls.empty()) return;
  out.key("falls").array([&] {
    for (const Fall fall : falls) out.string(to_string(fall));
  });
}

void put_responses(Writer& out, const std::vector<TownResponse>& responses) {
  out.key("responses").objects(responses, [&](const TownResponse& town) {
    json::put_code_name(out, town.municipality);
    out.put("response", to_string(town.response));
  });
}

/// At most one of these members is set.
void put_level(Writer& out, const Alert& alert) {
  if (alert.tsunami) out.put("level", to_string(*alert.tsunami));
  if (alert.volcano) out.put("level", to_string(*alert.volcano));
  if (alert.ash) out.put("level", to_string(*alert.ash));
  if (alert.keyword) out.put("level", to_string(*alert.keyword));
  if (!alert.falls.empty()) out.put("level", "forecast");
  const bool has_unknown_level = (alert.kind == AlertKind::tsunami_raised && !alert.tsunami) ||
                                 (alert.kind == AlertKind::ash_raised && !alert.ash);
  if (has_unknown_level) out.put("level", "unknown");
}

void put_alert(Writer& out, const Alert& alert) {
  out.put("kind", to_string(alert.kind));
  out.put("hazard", to_string(alert.hazard));
  if (alert.intensity) out.put("intensity", to_string(*alert.intensity));
  if (alert.range) json::put_range(out, "range", *alert.range);
  if (alert.long_period) json::put_range(out, "longPeriod", *alert.long_period);
  put_level(out, alert);
  put_height(out, "height", alert.height);
  put_zone(out, alert.zone);
  put_areas(out, "areas", alert.areas);
  if (!alert.municipalities.empty()) put_areas(out, "municipalities", alert.municipalities);
  if (!alert.stations.empty()) put_areas(out, "stations", alert.stations);
  if (alert.is_observed) out.key("observed").boolean(true);
  if (alert.is_late) out.key("late").boolean(true);
  if (alert.response) out.put("response", to_string(*alert.response));
  put_falls(out, alert.falls);
  if (alert.source) json::put_named(out, "volcano", *alert.source);
  if (!alert.headline.empty()) out.put("headline", alert.headline);
  out.put("trend", to_string(alert.trend));
  if (alert.place) json::put_named(out, "place", *alert.place);
  out.put("text", alert.text);
}

void put_shaking(Writer& out, const EewRegion& region) {
  constexpr std::array arrivals = {"not_arrived", "arrived", "plum"};
  json::put_range(out, "range", region.intensity);
  if (region.long_period) json::put_range(out, "longPeriod", *region.long_period);
  out.put_or_null("arrival",
                  region.arrival ? arrivals.at(static_cast<std::size_t>(*region.arrival)) : "");
  json::put_time(out, "arrivalTime", region.arrival_time);
}

std::string_view arrival_word(const FirstWave& wave) {
  if (wave.conditions.has(WaveCondition::arrived)) return "arrived";
  if (wave.conditions.has(WaveCondition::arriving)) return "arriving";
  if (wave.conditions.has(WaveCondition::imminent)) return "imminent";
  return wave.arrival_time ? "not_arrived" : "";
}

void put_volcano(Writer& out, const InForce& entry) {
  if (entry.volcano->level) out.put("alertLevel", std::to_string(*entry.volcano->level));
  put_areas(out, "municipalities", entry.municipalities);
  if (!entry.is_observed) put_responses(out, entry.responses);
}

void put_tsunami(Writer& out, const InForce& entry) {
  const auto put_wave = [&](std::string_view name, const std::optional<HighestWave>& wave) {
    if (wave) put_height(out, name, wave->height);
  };
  put_wave("height", entry.tsunami->highest_wave);
  put_wave("observedHeight", entry.observed_wave);
  put_wave("estimatedHeight", entry.estimated_wave);
  if (const std::optional<FirstWave>& first = entry.tsunami->first_wave) {
    out.put_or_null("arrival", arrival_word(*first));
    json::put_time(out, "arrivalTime", first->arrival_time);
  }
}

}  // namespace

std::string to_json_line(const Unit& unit) {
  Writer out;
  out.object([&] { put_unit(out, unit); });
  return out.text();
}

std::string to_json_line(const Update& update) {
  Writer out;
  out.object([&] {
    out.put("change", to_string(update.outcome));
    if (update.unit) put_unit(out, *update.unit);
    out.key("alerts").objects(update.alerts, [&](const Alert& alert) { put_alert(out, alert); });
    out.key("drillAlerts").objects(update.drill_alerts, [&](const Alert& alert) {
      put_alert(out, alert);
    });
  });
  return out.text();
}

std::string to_json_line(const InForce& entry) {
  Writer out;
  out.object([&] {
    out.put("hazard", to_string(entry.hazard));
    out.put("level", level_of(entry));
    json::put_named(out, "area", entry.area);
    out.put("since", to_jst_string(entry.since));
    out.put_or_null("until", entry.until ? to_jst_string(*entry.until) : "");
    out.key("eventIds").strings(entry.event_ids);
    out.put("status", vocabulary::wording(vocabulary::statuses, entry.status));
    if (entry.shaking) put_shaking(out, *entry.shaking);
    if (entry.tsunami) put_tsunami(out, entry);
    if (entry.volcano) put_volcano(out, entry);
    if (entry.shaking && !entry.municipalities.empty())
      put_areas(out, "municipalities", entry.municipalities);
    put_falls(out, entry.falls);
    if (entry.source) json::put_named(out, "volcano", *entry.source);
    if (entry.hazard == Hazard::unknown) out.put("headline", entry.headline);
    put_zone(out, entry.zone);
  });
  return out.text();
}

}  // namespace denbun
