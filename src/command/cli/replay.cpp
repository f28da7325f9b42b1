// Feeds each telegram to the tracker, and gives its state afterwards.
#include "cli/replay.hpp"

#include <denbun/parse.hpp>

#include "cli/run.hpp"

namespace denbun::cli {

Replay::Replay(const Settings& settings)
    : settings_(settings),
      replay_(settings.retention_hours ? std::chrono::hours{*settings.retention_hours}
                                       : std::chrono::hours::max()) {}

Time Replay::now(Status status) const {
  return replay_.now(status, settings_.now.empty() ? settings_.selection.until : given_time());
}

map::Moment Replay::moment(Status status) const {
  return map::moment_of(tracker(), now(status), status, settings_.places);
}

void Replay::run(Console& console, const std::function<std::string(Update&)>& on_update,
                 const std::function<void(const Telegram&)>& on_telegram) {
  const auto read = [&](const Item& item) {
    Result result = parse(item.bytes, item.options(settings_.options));
    return Reading{std::move(result.diagnostics), "", std::move(result.telegram)};
  };
  cli::run(settings_, console, read, [&](const std::string&, Reading& reading) {
    if (!reading.telegram) return;
    if (on_telegram) on_telegram(*reading.telegram);
    Update update = replay_.add(std::move(*reading.telegram), given_time());
    reading.diagnostics.insert(reading.diagnostics.end(), update.diagnostics.begin(),
                               update.diagnostics.end());
    if (on_update) reading.output = on_update(update);
  });
  if (console.has_hidden_some())
    console.note("situation.filtered",
                 "--since or --type has left telegrams out, so a warning may be missing, or may "
                 "have been lifted");
}

}  // namespace denbun::cli
