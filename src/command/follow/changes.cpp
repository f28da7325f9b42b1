// Makes the lines that `follow` announces.

#include "follow/changes.hpp"

#include <array>

#include <denbun/json.hpp>

#include "show/page.hpp"
#include "support/text.hpp"

namespace denbun::follow {
namespace {

Change identified(std::string_view identity, const std::string& json, std::string text, Time now) {
  const std::string id = text::to_hex(text::hash(identity));
  return {id, now, R"({"id":")" + id + "\"," + json.substr(1), std::move(text)};
}

/// A line that is about no telegram. It has the two lists too, so that a program can treat every
/// line alike.
template <class Members>
Change own_change(std::string_view change, std::string_view message, std::string page, Time now,
                  Members write_members) {
  json::Writer out;
  out.object([&] {
    out.put("change", change);
    out.put("time", to_jst_string(now));
    write_members(out);
    out.put("text", message);
    out.key("alerts").array([] {});
    out.key("drillAlerts").array([] {});
  });
  const std::string json = out.text();
  return identified(json + std::to_string(now.time_since_epoch().count()), json, std::move(page),
                    now);
}

std::string banner_page(const std::string& message, Time now, const show::Style& style) {
  show::Page page(style);
  page.banner(message);
  page.line("  " + wording::date_time(now) + " JST");
  return page.take();
}

}  // namespace

Change telegram_change(const Update& update, std::uint64_t digest, bool is_whole, Time now,
                       const Settings& settings) {
  std::string identity = text::to_hex(digest) + (is_whole ? "" : " damaged");
  for (const Place& place : settings.style.places)
    identity += text::concat({" ", to_string(place.type), place.code});
  if (settings.min_intensity) identity += text::concat({" ", to_string(*settings.min_intensity)});
  Change change =
      identified(identity, to_json_line(update), show::render(update, settings.style), now);
  change.is_routine = update.alerts.empty() && is_whole;
  return change;
}

Change tick_change(const Update& update, Time now, const Settings& settings) {
  const std::string json = to_json_line(update);
  return identified(json + to_utc_string(now), json, show::render(update, settings.style), now);
}

Change in_force_change(const Situation& situation, bool is_complete, Time now,
                       const Settings& settings) {
  const show::Style& style = settings.style;
  const std::string message =
      wording::in_force_message(situation, style.places, is_complete, now, show::Page(style));
  return own_change("in_force", message, show::render(situation, now, style, !is_complete), now,
                    [&](json::Writer& out) {
                      out.key("inForce").array([&] {
                        for (const InForce& entry : situation.in_force)
                          out.raw(to_json_line(entry));
                      });
                      if (!is_complete) out.key("incomplete").boolean(true);
                    });
}

Change unknown_change(const std::string& doubt, Time now, const Settings& settings) {
  const std::string message = wording::unknown_message(doubt, show::Page(settings.style));
  return own_change("in_force_unknown", message, message + '\n', now, [](json::Writer&) {});
}

Change notice_change(const Notice& notice, Time now, const Settings& settings) {
  constexpr std::array words = {"source_down", "source_up",    "gap",       "store_down",
                                "store_up",    "command_down", "command_up"};
  const std::string message = wording::health_message(notice.health, notice.subject, notice.cause,
                                                      show::Page(settings.style));
  const std::string page = banner_page(message, now, settings.style);
  Change change = own_change(words.at(static_cast<std::size_t>(notice.health)), message, page, now,
                             [&](json::Writer& out) {
                               out.put("source", text::printable(notice.subject));
                               out.put("message", text::printable(notice.cause));
                             });
  const bool is_about_command = notice.health == wording::Health::command_down ||
                                notice.health == wording::Health::command_up;
  if (is_about_command) change.make_print_only();
  return change;
}

Change heartbeat_change(const FollowerStatus& status, Time now) {
  const std::string message = summary_of(status);
  const std::string page = wording::date_time(now) + " JST  " + message;
  Change change = own_change("heartbeat", message, page, now,
                             [&](json::Writer& out) { put_status(out, status); });
  change.is_routine = true;
  change.make_print_only();
  return change;
}

Change test_change(Time now, const Settings& settings) {
  const std::string message = wording::test_message(show::Page(settings.style));
  const std::string page = banner_page(message, now, settings.style);
  return own_change("test", message, page, now,
                    [](json::Writer& out) { out.key("test").boolean(true); });
}

void mark_redelivered(Change& change, const Settings& settings) {
  show::Page page(settings.style);
  const std::string made = wording::date_time(change.made) + " JST";
  page.banner(page.say("再送: " + made + " の通知です", "REPEATED: this is of " + made));
  const std::string marked = as_overtaken(change.json, change.overtaken, settings.style.language);
  if (marked != change.json) page.banner(wording::overtaken_caution(page));
  change.text.insert(0, page.take());
  change.json = marked;
  if (change.json.ends_with('}'))
    change.json.insert(change.json.size() - 1, R"(,"redelivered":true)");
}

}  // namespace denbun::follow
