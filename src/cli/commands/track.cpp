#include <array>

#include <denbun/parse.hpp>
#include <denbun/tracker.hpp>

#include "cli/commands/commands.hpp"
#include "cli/run.hpp"
#include "json/writer.hpp"

namespace denbun::cli {
namespace {

void put_unit(json::Writer& out, const Unit& unit) {
  const Header& header = unit.newest->header;
  out.put("type", header.control_title);
  out.put("status", header.status.text);
  out.key("eventIds").strings(unit.event_ids);
  out.put_or_null("serialNo", header.serial);
  out.put("pressDateTime", to_utc_string(header.sent_time));
  out.put("state", to_string(unit.state));
}

void put_alert(json::Writer& out, const Alert& alert) {
  constexpr std::array tsunami_levels = {"none", "forecast", "advisory", "warning", "major_warning"};
  constexpr std::array volcano_alerts = {"normal",         "near_crater",         "surrounding_sea",
                                         "whole_mountain", "prepare_to_evacuate", "settlements_in_danger"};
  constexpr std::array ash_levels = {"none", "advisory", "warning"};
  out.put("kind", to_string(alert.kind));
  if (alert.intensity) out.put("intensity", to_string(*alert.intensity));
  if (alert.tsunami) out.put("level", tsunami_levels.at(static_cast<std::size_t>(*alert.tsunami)));
  if (alert.volcano) out.put("level", volcano_alerts.at(static_cast<std::size_t>(*alert.volcano)));
  if (alert.ash) out.put("level", ash_levels.at(static_cast<std::size_t>(*alert.ash)));
  out.key("areas").objects(alert.areas, [&](const CodeName& area) {
    out.put("code", area.code);
    out.put("name", area.name);
  });
}

std::string change_line(const Update& update) {
  const bool is_change = update.outcome != Outcome::duplicate && update.outcome != Outcome::stale;
  if (!update.unit || (!is_change && update.alerts.empty())) return "";
  json::Writer out;
  out.object([&] {
    out.put("change", to_string(update.outcome));
    put_unit(out, *update.unit);
    out.key("alerts").objects(update.alerts, [&](const Alert& alert) { put_alert(out, alert); });
    out.key("drillAlerts").objects(update.drill_alerts, [&](const Alert& alert) { put_alert(out, alert); });
  });
  return out.text() + '\n';
}

}  // namespace

int run_track(const Settings& settings, Console& console) {
  Tracker tracker(settings.retention_hours ? std::chrono::hours{*settings.retention_hours} : std::chrono::hours::max());
  const std::optional<Time> fixed_now = parse_time(settings.now);
  Time newest = Time::min();

  const auto read = [&](const Item& item) {
    Result result = parse(item.bytes, settings.options);
    const bool is_usable = result.ok() || (result.telegram && result.telegram->header.is_cancellation());
    return Reading{std::move(result.diagnostics), "", is_usable ? std::move(result.telegram) : std::nullopt};
  };
  run(settings, console, read, [&](const std::string&, Reading& reading) {
    if (!reading.telegram) return;
    newest = std::max(newest, reading.telegram->header.sent_time);
    const Update update = tracker.add(std::move(*reading.telegram), fixed_now.value_or(newest));
    if (settings.prints_changes) reading.output = change_line(update);
  });

  if (!settings.prints_changes) {
    for (const Unit& unit : tracker.units(fixed_now.value_or(newest))) {
      json::Writer out;
      out.object([&] { put_unit(out, unit); });
      console.print(out.text() + '\n');
    }
  }
  return console.exit_code();
}

}  // namespace denbun::cli
