#pragma once

#include <functional>
#include <optional>
#include <string>

#include <denbun/tracker.hpp>

#include "cli/console.hpp"

namespace denbun::cli {

/// A tracker over the paths, and the clock that `--now` asks for.
class Replay {
 public:
  explicit Replay(const Settings& settings);

  /// Tracks every telegram. `on_update` returns what to print for each.
  void run(Console& console, const std::function<std::string(Update&)>& on_update = nullptr);

  [[nodiscard]] const Tracker& tracker() const { return tracker_; }

  /// By default the newest telegram's time. Drills and tests have a clock of their own.
  [[nodiscard]] Time now(bool is_real = true) const;

 private:
  void move_clock(const Header& header);

  const Settings& settings_;
  Tracker tracker_;
  std::optional<Time> newest_real_;
  std::optional<Time> newest_drill_;
};

}  // namespace denbun::cli
