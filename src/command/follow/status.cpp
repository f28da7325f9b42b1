// Writes a follower's status as JSON and as text.

#include "follow/status.hpp"

#include <array>

#include "support/text.hpp"
#include "wording/speaker.hpp"

namespace denbun::follow {
namespace {

std::string_view word_for(SourceState state) {
  constexpr std::array<std::string_view, 4> words = {"starting", "catching_up", "current", "down"};
  return words.at(static_cast<std::size_t>(state));
}

std::string problem_of(const SourceHealth& health) {
  if (health.state == SourceState::down) return text::printable(health.remark);
  return health.is_partial ? "a classification is not granted" : "";
}

}  // namespace

bool FollowerStatus::is_healthy() const {
  const auto is_heard = [](const SourceStatus& source) {
    return source.health.is_heard() && !source.health.is_partial;
  };
  return is_alive && std::ranges::all_of(sources, is_heard);
}

void put_status(json::Writer& out, const FollowerStatus& status) {
  out.key("alive").boolean(status.is_alive);
  out.key("healthy").boolean(status.is_healthy());
  out.key("sources").objects(status.sources, [&](const SourceStatus& source) {
    out.put("source", text::printable(source.name));
    out.put("state", word_for(source.health.state));
    out.put_or_null("message", problem_of(source.health));
    out.put_or_null("lastTelegram",
                    source.last_telegram ? to_jst_string(*source.last_telegram) : "");
  });
  out.key("waiting").object([&] {
    out.key("stdout").number(std::to_string(status.waiting.print));
    out.key("command").number(std::to_string(status.waiting.command));
    out.key("store").number(std::to_string(status.waiting.store));
  });
  out.key("troubles").array([&] {
    for (const std::string& trouble : status.troubles) out.string(text::printable(trouble));
  });
}

std::string to_json(const FollowerStatus& status) {
  json::Writer out;
  out.object([&] { put_status(out, status); });
  return out.text() + '\n';
}

std::string summary_of(const FollowerStatus& status) {
  if (status.is_hidden) return "UNKNOWN: this user may not look at the store.";
  if (!status.is_alive) return "NOT HEALTHY: no follower answers, so no alert will come.";
  std::vector<std::string> states;
  states.reserve(status.sources.size());
  for (const SourceStatus& source : status.sources)
    states.push_back(text::concat({source.name, " ", word_for(source.health.state)}));
  const std::string verdict = status.is_healthy()
                                  ? "Healthy: the follower hears every source"
                                  : "NOT HEALTHY: the follower does not hear every source";
  return verdict + " (" + wording::joined(states, ", ") + ").";
}

std::string to_text(const FollowerStatus& status) {
  std::string lines = summary_of(status) + '\n';
  for (const SourceStatus& source : status.sources) {
    const std::string last =
        source.last_telegram ? wording::date_time(*source.last_telegram) + " JST" : "none";
    const std::string state(word_for(source.health.state));
    lines += "  " + text::printable(source.name) + ": ";
    lines +=
        wording::joined({state, problem_of(source.health), "last telegram " + last}, "; ") + '\n';
  }
  lines += text::concat({"  waiting: ", std::to_string(status.waiting.print), " for stdout, ",
                         std::to_string(status.waiting.command), " for the command, ",
                         std::to_string(status.waiting.store), " for the store\n"});
  for (const std::string& trouble : status.troubles)
    lines += "  TROUBLE: " + text::printable(trouble) + '\n';
  return lines;
}

}  // namespace denbun::follow
