// What a source tells the follower, and what it is told of earlier runs.

#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include <denbun/parse.hpp>

#include "follow/now.hpp"

namespace denbun::follow {

/// A telegram that a source has listed.
struct Entry {
  std::string id;
  std::string url;
  Time time;
  /// Issued before the store first started. It informs the situation, and raises no alert.
  bool is_history = false;
  bool is_done = false;
  std::string type = {};  ///< Such as `VTSE41`; empty if the list does not say.
};

/// Named values that the store keeps for a source.
using Marks = std::map<std::string, std::string>;

/// What a source must remember across a restart, or an addition to that.
struct Progress {
  std::vector<Entry> entries;
  Marks marks;
};

/// What the store's past means for a source that it has not followed before.
struct Origin {
  Time first_start;  ///< What was issued before this is history.
  Time heard_until;  ///< When its last telegram came, from any source; or else the first start.
};

enum class SourceState {
  starting,     ///< The server has not answered yet.
  catching_up,  ///< It answers, but has listed something that is not read yet.
  current,
  down,
};

struct SourceHealth {
  SourceState state = SourceState::starting;
  std::string remark = {};  ///< Why it is down, or what to know now that it is back.
  bool is_partial = false;  ///< The server grants only a part of what was asked for.
  /// It is down because the server refuses a key or contract that has not worked yet.
  bool is_refused = false;
  bool has_ended = false;  ///< It is down for good.

  [[nodiscard]] bool is_heard() const {
    return state == SourceState::catching_up || state == SourceState::current;
  }
  bool operator==(const SourceHealth&) const = default;
};

struct Report {
  enum class Kind {
    progress,  ///< Only something to remember.
    telegram,
    health,
    warning,          ///< A fault that costs nothing yet.
    gap,              ///< Telegrams are missing, or may be.
    stored_telegram,  ///< From the store, not from a source. `entry.time` is when it came.
    store_read,       ///< An attempt to read the store has ended. `text` says why if it failed.
  };

  Kind kind = Kind::progress;
  std::string source;
  std::string text = {};  ///< The telegram, or the cause.
  /// Of a telegram; its id may be empty. Unless it is done, the source will look for a sound copy.
  Entry entry = {};
  Progress progress = {};
  bool failed_checksum = false;
  bool was_missed = false;  ///< The telegram was issued well before the source could hear of it.
  /// A newer telegram of its type, or a newer tsunami warning, is listed and has not been read;
  /// or the list cannot be read.
  bool may_be_overtaken = false;
  bool follows_damage = false;  ///< The source has brought a damaged copy of it before.
  /// For a gap that will never be filled: when its newest telegram was issued.
  std::optional<Time> lost_at = {};
  SourceHealth health = {};
  Result result = {};  ///< Of `read`.

  /// Parses `text`. It never throws: one telegram must not end the process, nor keep it from
  /// starting again.
  void read(Options options);
};

using Reports = std::vector<Report>;

}  // namespace denbun::follow
