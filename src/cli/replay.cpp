#include "cli/replay.hpp"

#include <denbun/parse.hpp>

#include "cli/run.hpp"

namespace denbun::cli {
namespace {

Time system_time() { return std::chrono::floor<std::chrono::milliseconds>(std::chrono::system_clock::now()); }

}  // namespace

Replay::Replay(const Settings& settings)
    : settings_(settings),
      tracker_(settings.retention_hours ? std::chrono::hours{*settings.retention_hours} : std::chrono::hours::max()) {}

Time Replay::now(bool is_real) const {
  if (!settings_.now.empty()) return parse_time(settings_.now).value_or(system_time());
  return (is_real ? newest_real_ : newest_drill_)
      .value_or((is_real ? newest_drill_ : newest_real_).value_or(system_time()));
}

/// An archive may jump by years, but not into the future, unless all of it is composed there.
void Replay::move_clock(const Header& header) {
  std::optional<Time>& clock = header.is_real() ? newest_real_ : newest_drill_;
  const Time sent = header.sent_time;
  const Time future = system_time() + std::chrono::days{1};
  const bool is_leap = clock && std::chrono::abs(sent - *clock) > std::chrono::years{1};
  if (!clock || (is_leap && *clock > future && sent < *clock)) {
    clock = sent;
  } else if (sent <= future || (*clock > future && !is_leap)) {
    clock = std::max(*clock, sent);
  }
}

void Replay::run(Console& console, const std::function<std::string(Update&)>& on_update) {
  const auto read = [&](const Item& item) {
    Result result = parse(item.bytes, settings_.options);
    return Reading{std::move(result.diagnostics), "", std::move(result.telegram)};
  };
  cli::run(settings_, console, read, [&](const std::string&, Reading& reading) {
    if (!reading.telegram) return;
    move_clock(reading.telegram->header);
    const Time time = now(reading.telegram->header.is_real());
    Update update = tracker_.add(std::move(*reading.telegram), time);
    reading.diagnostics.insert(reading.diagnostics.end(), update.diagnostics.begin(), update.diagnostics.end());
    if (on_update) reading.output = on_update(update);
  });
}

}  // namespace denbun::cli
