#include "follow/changes.hpp"

#include <array>

#include <denbun/json.hpp>

#include "json/writer.hpp"
#include "show/page.hpp"
#include "support/text.hpp"

namespace denbun::cli {
namespace {

follow::Change identified(const std::string& json, std::string text, std::uint64_t seed, Time now) {
  const std::string id = text::to_hex(text::hash(json, text::hash(std::to_string(seed))));
  return {id, now, R"({"id":")" + id + "\"," + json.substr(1), std::move(text)};
}

/// A line that is about no telegram. It has the two lists too, so that a program can treat every line alike.
template <class Members>
std::string own_line(std::string_view change, Time now, Members write_members) {
  json::Writer out;
  out.object([&] {
    out.put("change", change);
    out.put("time", to_jst_string(now));
    write_members(out);
    out.key("alerts").array([] {});
    out.key("drillAlerts").array([] {});
  });
  return out.text();
}

}  // namespace

follow::Change change_of(const Update& update, std::uint64_t digest, Time now, const show::Style& style) {
  return identified(to_json_line(update), show::render(update, style), digest, now);
}

follow::Change change_of(const Situation& situation, Time now, const show::Style& style, bool may_be_incomplete) {
  const std::string json = own_line("in_force", now, [&](json::Writer& out) {
    out.key("inForce").array([&] {
      for (const InForce& entry : situation.in_force) out.raw(to_json_line(entry));
    });
  });
  return identified(json, show::render(situation, now, style, may_be_incomplete), 0, now);
}

follow::Change change_of(show::Health health, std::string_view source, std::string_view cause, Time now,
                         const show::Style& style) {
  constexpr std::array words = {"source_down", "source_up", "gap", "store_down", "store_up"};
  const std::string json = own_line(words.at(static_cast<std::size_t>(health)), now, [&](json::Writer& out) {
    out.put("source", text::printable(source));
    out.put("message", text::printable(cause));
  });
  return identified(json, show::render(health, source, cause, now, style), 0, now);
}

void mark_redelivered(follow::Change& change, const show::Style& style) {
  show::Page page(style);
  const std::string made = wording::date_time(change.made) + " JST";
  page.banner(page.say("再送: " + made + " の通知です", "REPEATED: this is of " + made));
  change.text.insert(0, page.take());
  if (change.json.ends_with('}')) change.json.insert(change.json.size() - 1, R"(,"redelivered":true)");
}

}  // namespace denbun::cli
