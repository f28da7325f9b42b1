#pragma once

#include <chrono>
#include <map>
#include <string>
#include <vector>

#include <denbun/values.hpp>

#include "support/system_time.hpp"

namespace denbun::follow {

using Clock = std::chrono::steady_clock;
using Duration = std::chrono::milliseconds;

/// Something that a source has listed.
struct Entry {
  std::string id;
  std::string url;
  Time time;
  bool is_old = false;  ///< From before the first run: it informs the situation, and raises no alert.
  bool is_done = false;
};

/// What a source must remember across a restart, or an addition to that.
struct Progress {
  std::vector<Entry> entries;
  std::map<std::string, std::string> marks;
};

/// What a source tells the follower.
struct Report {
  enum class Kind {
    progress,  ///< Only something to remember.
    telegram,
    settled,  ///< It has tried all that it has listed.
    warning,  ///< A fault that costs nothing yet.
    gap,      ///< Telegrams are missing, or may be.
    down,
    up,
    ended,   ///< It has no more to give.
    failed,  ///< Likewise, for a reason that no retry would mend.
  };

  Kind kind = Kind::progress;
  std::string source;
  std::string text;  ///< The telegram, or the cause.
  Entry entry = {};  ///< Of a telegram; its id may be empty.
  Progress progress = {};
  bool failed_checksum = false;  ///< Of a telegram.
};

}  // namespace denbun::follow
