// The header, the alerts and the situation as fields, and the function through which Python asks
// for any of them.

#include "result.hpp"
#include "typed/fields.hpp"

namespace denbun::c::typed {

void describe(Fields& out, const CodeName& area) { out.add_code_and_name(area); }

void describe(Fields& out, const Point& point) {
  out.add("latitude", point.latitude);
  out.add("longitude", point.longitude);
}

void describe(Fields& out, const Coordinate& coordinate) {
  describe(out, coordinate.point.value());
  out.add("datum", coordinate.datum);
  out.add("height", coordinate.point->height);
  out.add("text", coordinate.text);
  out.add("description", coordinate.description);
}

void describe(Fields& out, const HeadlineKind& kind) {
  out.add("code", kind.code);
  out.add("name", kind.name);
  out.add("condition", kind.condition);
}

void describe(Fields& out, const HeadlineItem& item) {
  out.add("list", item.list);
  out.add("kinds", item.kinds);
  out.add("previous_kinds", item.previous_kinds);
  out.add("areas", item.areas);
}

void describe(Fields& out, const Header& header) {
  out.add("type", header.type);
  out.add("is_real", header.is_real());
  out.add("status", header.status);
  out.add("info_type", header.info_type);
  out.add("control_title", header.control_title);
  out.add("title", header.title);
  if (!header.is_sent_time_lost) out.add("sent_time", header.sent_time);
  if (!header.is_report_time_lost) out.add("report_time", header.report_time);
  out.add("target_time", header.target_time);
  out.add("valid_until", header.valid_until);
  out.add("event_ids", header.event_ids);
  out.add("serial", header.serial);
  out.add("headline", header.headline);
  out.add("editorial_office", header.editorial_office);
  out.add("publishing_offices", header.publishing_offices);
  out.add("format", header.format);
  out.add("serial_number", header.serial_number());
  out.add("target_time_precision", header.target_time_precision());
  out.add("target_time_doubt", header.target_time_doubt);
  out.add("target_duration", header.target_duration);
  out.add("info_kind", header.info_kind);
  out.add("info_kind_version", header.info_kind_version);
  out.add("headline_items", header.headline_items);
  out.add("digest", header.digest);
}

void describe(Fields& out, const FixedComment& comment) {
  out.add("text", comment.text);
  out.add("codes", comment.codes);
}

void describe(Fields& out, const Comments& comments) {
  out.add("warning", comments.warning);
  out.add("forecast", comments.forecast);
  out.add("observation", comments.observation);
  out.add("other", comments.other);
  out.add("free", comments.free);
  out.add("uri", comments.uri);
  out.add("tsunami_outlook", comments.tsunami_outlook());
}

void describe(Fields& out, const Damage& damage) {
  out.add("path", damage.path);
  out.add("id", damage.id);
}

void describe(Fields& out, const Alert& alert) {
  out.add("kind", alert.kind);
  out.add("hazard", alert.hazard);
  out.add("trend", alert.trend);
  out.add("text", alert.text);
  out.add("place", alert.place);
  out.add("areas", alert.areas);
  out.add("intensity", alert.range);
  out.add("long_period", alert.long_period);
  out.add("tsunami", alert.tsunami);
  out.add("height", alert.height);
  out.add("volcano", alert.volcano);
  out.add("response", alert.response);
  out.add("ash", alert.ash);
  out.add("falls", alert.falls);
  out.add("zone", alert.zone);
  out.add("keyword", alert.keyword);
  out.add("source", alert.source);
  out.add("municipalities", alert.municipalities);
  out.add("stations", alert.stations);
  out.add("headline", alert.headline);
  out.add("is_observed", alert.is_observed);
  out.add("is_late", alert.is_late);
}

void describe(Fields& out, const TownResponse& town) {
  out.add_code_and_name(town.municipality);
  out.add("response", town.response);
}

void describe(Fields& out, const InForce& entry) {
  out.add("hazard", entry.hazard);
  out.add("status", entry.status);
  out.add("area", entry.area);
  out.add("level", level_of(entry));
  out.add("since", entry.since);
  out.add("until", entry.until);
  out.add("event_ids", entry.event_ids);
  out.add("shaking", entry.shaking);
  out.add("tsunami", entry.tsunami);
  out.add("observed_wave", entry.observed_wave);
  out.add("estimated_wave", entry.estimated_wave);
  out.add("volcano", entry.volcano);
  out.add("municipalities", entry.municipalities);
  out.add("responses", entry.responses);
  out.add("ash", entry.ash);
  out.add("falls", entry.falls);
  out.add("zone", entry.zone);
  out.add("keyword", entry.keyword);
  out.add("source", entry.source);
  out.add("headline", entry.headline);
}

void describe(Fields&, const Notice&) {}

namespace {

template <class Body>
void add_body(Fields& out, std::string_view class_name, const Telegram& telegram) {
  if (const Body* body = telegram.as<Body>()) out.add(class_name, *body);
}

/// The one key is the name of the body's class.
void add_any_body(Fields& out, const Telegram& telegram) {
  add_body<Eew>(out, "Eew", telegram);
  add_body<EarthquakeReport>(out, "EarthquakeReport", telegram);
  add_body<LongPeriodReport>(out, "LongPeriodReport", telegram);
  add_body<EarthquakeActivity>(out, "EarthquakeActivity", telegram);
  add_body<EarthquakeCounts>(out, "EarthquakeCounts", telegram);
  add_body<Notice>(out, "Notice", telegram);
  add_body<Advisory>(out, "Advisory", telegram);
  add_body<Tsunami>(out, "Tsunami", telegram);
  add_body<VolcanoReport>(out, "VolcanoReport", telegram);
  add_body<AshWarning>(out, "AshWarning", telegram);
}

void add_part(Fields& out, const denbun_result& result, std::string_view part) {
  const std::optional<Telegram>& telegram = result.read.telegram;
  if (part == "header" && telegram) out.add(part, telegram->header);
  if (part == "body" && telegram) add_any_body(out, *telegram);
  if (part == "text" && telegram) out.add(part, telegram->text);
  if (part == "next_advisory" && telegram) out.add(part, telegram->next_advisory);
  if (part == "comments" && telegram) out.add(part, telegram->comments);
  if (part == "damage" && telegram) out.add(part, telegram->damage);
  if (part == "is_weather" && telegram) out.add(part, telegram->is_weather);
  if (part == "alerts" && result.told) out.add(part, result.told->alerts);
  if (part == "drill_alerts" && result.told) out.add(part, result.told->drill_alerts);
  if (part == "in_force") out.add(part, result.in_force);
}

}  // namespace
}  // namespace denbun::c::typed

/// Only for the Python package, which ships with its own copy of the library. The answer is an
/// object that is empty if the result has no such part.
extern "C" denbun_result* denbun_private_fields(const denbun_result* source, const char* part) {
  using namespace denbun;
  return c::guarded([&](denbun_result& result) {
    json::Writer writer;
    c::typed::Fields out(writer);
    writer.object([&] { c::typed::add_part(out, *source, part); });
    result.json = writer.text();
  });
}
