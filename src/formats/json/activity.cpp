// Writes commentaries, counts and advisories as JSON.
#include "json/parts.hpp"

namespace denbun::json {
namespace {

void put_count(Writer& out, const EarthquakeCount& count) {
  out.put("type", count.span.text);
  out.key("targetTime").object([&] {
    put_time(out, "start", count.start);
    put_time(out, "end", count.end);
  });
  out.key("values").object([&] {
    out.put_or_null("all", count.all ? std::to_string(*count.all) : "");
    out.put_or_null("felt", count.felt ? std::to_string(*count.felt) : "");
  });
}

void put_closing(Writer& out, const Telegram& telegram) {
  out.put_if("nextAdvisory", telegram.next_advisory);
  out.put_if("text", telegram.text);
  put_comments(out, telegram.comments);
}

}  // namespace

void put_body(Writer& out, const EarthquakeActivity& activity, const Telegram& telegram) {
  if (activity.name) {
    out.key("naming").object([&] {
      out.put("text", *activity.name);
      out.put_if("en", activity.english_name);
    });
  }
  out.put("text", telegram.text.value_or(""));
  put_comments(out, telegram.comments);
}

void put_body(Writer& out, const EarthquakeCounts& counts, const Telegram& telegram) {
  if (!counts.counts.empty())
    out.key("earthquakeCounts").objects(counts.counts, [&](const EarthquakeCount& count) {
      put_count(out, count);
    });
  put_closing(out, telegram);
}

void put_body(Writer& out, const Advisory& advisory, const Telegram& telegram) {
  if (advisory.text) {
    out.key("earthquakeInfo").object([&] {
      if (advisory.kind) put_named(out, "kind", *advisory.kind);
      out.put("text", *advisory.text);
      out.put_if("appendix", advisory.appendix);
    });
  }
  put_closing(out, telegram);
}

}  // namespace denbun::json
