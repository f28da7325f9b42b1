// How a follower is doing, for `denbun status` and the heartbeat.

#pragma once

#include "follow/report.hpp"
#include "json/writer.hpp"

namespace denbun::follow {

struct SourceStatus {
  std::string name;
  SourceHealth health = {};
  std::optional<Time> last_telegram = {};  ///< When it came.
};

/// How many changes wait for each output, and how many records for the store.
struct Waiting {
  std::size_t print = 0;
  std::size_t command = 0;
  std::size_t store = 0;
};

struct FollowerStatus {
  bool is_alive = false;
  std::vector<SourceStatus> sources = {};
  Waiting waiting = {};
  std::vector<std::string> troubles = {};  ///< With the follower or its outputs.
  bool is_hidden = false;  ///< The asker may not look at the store, so nothing is known.

  /// Whether it runs and hears every source.
  [[nodiscard]] bool is_healthy() const;
};

/// Adds its members to an object that is open.
void put_status(json::Writer& out, const FollowerStatus& status);

std::string to_json(const FollowerStatus& status);

/// In lines, for a person.
std::string to_text(const FollowerStatus& status);

/// In one line.
std::string summary_of(const FollowerStatus& status);

}  // namespace denbun::follow
