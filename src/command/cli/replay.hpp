// Runs the tracker over the paths of a command.
#pragma once

#include <functional>
#include <string>

#include <denbun/tracker.hpp>

#include "cli/console.hpp"
#include "map/scene.hpp"
#include "tracker/replay_tracker.hpp"

namespace denbun::cli {

/// A tracker over the paths, and the clock that `--now` asks for.
class Replay {
 public:
  explicit Replay(const Settings& settings);

  /// Tracks every telegram, after showing it to `on_telegram`. `on_update` returns what to print
  /// for each.
  void run(Console& console, const std::function<std::string(Update&)>& on_update = nullptr,
           const std::function<void(const Telegram&)>& on_telegram = nullptr);

  /// Its situation is narrowed to the chosen places.
  [[nodiscard]] map::Moment moment(Status status) const;

  [[nodiscard]] const Tracker& tracker() const { return replay_.tracker(); }

  /// That of `--now`, or else of `--until`, or else the newest telegram's time.
  [[nodiscard]] Time now(Status status = Status::normal) const;

 private:
  /// What `--now` says, if it was given.
  [[nodiscard]] std::optional<Time> given_time() const { return tracker::read_now(settings_.now); }

  const Settings& settings_;
  tracker::ReplayTracker replay_;
};

}  // namespace denbun::cli
