// Writes a telegram's header as JSON, and chooses the writer of its body.
#include <denbun/json.hpp>

#include <array>
#include <charconv>

#include "json/indent.hpp"
#include "json/parts.hpp"
#include "model/types.hpp"
#include "support/text.hpp"

namespace denbun {
namespace {

using json::Writer;

struct Schema {
  std::string_view type;
  std::string_view version = "1.0.0";
};

Schema schema_of(const Telegram& telegram) {
  if (!telegram.has_body()) return {"denbun-header"};
  const TypeInfo& type = type_info(telegram.header.type);
  if (type.type == TelegramType::hypocenter_update) return {"earthquake-hypocenter-update"};
  if (type.type == TelegramType::plume_forecast) return {"denbun-plume-forecast"};
  if (type.type == TelegramType::ash_warning) return {"denbun-ash-warning"};
  if (type.is_volcanic()) return {"volcano-information"};
  if (const auto* advisory = telegram.as<Advisory>())
    return {advisory->zone == AdvisoryZone::tokai ? "denbun-tokai" : "earthquake-nankai"};
  switch (type.family) {
    case Family::eew: return {"eew-information"};
    case Family::activity: return {"earthquake-explanation"};
    case Family::counts: return {"earthquake-counts"};
    case Family::tsunami: return {"tsunami-information", "1.1.0"};
    default: return {"earthquake-information", "1.1.0"};
  }
}

void put_header(Writer& out, const Header& header) {
  std::string event_id;
  for (const std::string& id : header.event_ids) event_id += (event_id.empty() ? "" : " ") + id;
  out.put("type", header.control_title);
  out.put("title", header.title);
  out.put("status", header.status.text);
  out.put("infoType", header.info_type.text);
  out.put("editorialOffice", header.editorial_office);
  out.key("publishingOffice").strings(header.publishing_offices);
  out.put_or_null("pressDateTime", header.is_sent_time_lost ? "" : to_utc_string(header.sent_time));
  out.put_or_null("reportDateTime",
                  header.is_report_time_lost ? "" : to_jst_string(header.report_time));
  out.put_or_null("targetDateTime", header.target_time ? to_jst_string(*header.target_time) : "");
  out.put_if("targetDateTimeDubious", header.target_time_doubt);
  out.put_if("targetDuration", header.target_duration);
  json::put_time(out, "validDateTime", header.valid_until);
  out.put_or_null("eventId", event_id);
  out.put_or_null("serialNo", header.serial);
  out.put("infoKind", header.info_kind);
  out.put("infoKindVersion", header.info_kind_version);
  out.put_or_null("headline", header.headline);
}

template <class Body>
void put_body_if(Writer& out, const Telegram& telegram) {
  if (const Body* body = telegram.as<Body>()) json::put_body(out, *body, telegram);
}

template <class... Body>
void put_one_of(Writer& out, const Telegram& telegram) {
  (put_body_if<Body>(out, telegram), ...);
}

void put_any_body(Writer& out, const Telegram& telegram) {
  // The cancellation of an early warning has keys of its own in dmdata.jp's schema.
  const bool is_plain_cancellation =
      telegram.header.is_cancellation() && telegram.as<Eew>() == nullptr;
  if (!telegram.has_body()) {
    out.put_if("text", telegram.text);
  } else if (telegram.as<Notice>() != nullptr || is_plain_cancellation) {
    out.put("text", telegram.text.value_or(""));
  } else {
    put_one_of<Eew, EarthquakeReport, LongPeriodReport, EarthquakeActivity, EarthquakeCounts,
               Advisory, Tsunami, VolcanoReport, AshWarning>(out, telegram);
  }
}

}  // namespace

std::string to_json(const Telegram& telegram, JsonStyle style) {
  Writer out(!telegram.damage.empty());
  out.object([&] {
    out.put("_originalId", text::to_hex(telegram.header.digest));
    out.key("_schema").object([&] {
      const Schema schema = schema_of(telegram);
      out.put("type", schema.type);
      out.put("version", schema.version);
    });
    json::put_damage(out, telegram.damage);
    put_header(out, telegram.header);
    out.key("body").object([&] { put_any_body(out, telegram); });
  });
  return style == JsonStyle::pretty ? json::indented(out.text()) : out.text();
}

}  // namespace denbun
