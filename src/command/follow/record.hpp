// What the follower gives the store, and what it gets back at the next start.

#pragma once

#include <cstdint>

#include "follow/overtaking.hpp"
#include "follow/report.hpp"

namespace denbun::follow {

/// The name under which the follower keeps marks of its own, beside those of the sources.
inline const std::string own_name = "follow";

struct StoredTelegram {
  Time received;
  std::string source;
  std::string bytes;
  bool failed_checksum = false;
  /// It may hold a warning that stands for longer than the tracker's retention.
  bool is_lasting = false;
  std::int64_t number = 0;  ///< Set when it is read.
};

/// An announcement, ready to be delivered.
struct Change {
  std::string id;
  Time made;
  std::string json;
  std::string text;
  bool awaits_print = true;
  bool awaits_exec = true;
  /// A telegram that raised no alert. It gives way when an output is behind.
  bool is_routine = false;
  /// False if it would be untrue or useless at the next start, and so is not stored.
  bool is_kept = true;
  /// For one of an earlier run: where a later change has overtaken it.
  Subjects overtaken = {};

  /// It then goes to stdout alone, and only in this run.
  void make_print_only() {
    awaits_exec = false;
    is_kept = false;
  }
};

/// What is stored in one step: all of it, or nothing.
struct Record {
  std::string source = {};  ///< Whose progress it is.
  Progress progress = {};
  std::optional<StoredTelegram> telegram = {};
  std::optional<Change> change = {};
  std::string printed = {};  ///< The id of a change that has been delivered.
  std::string executed = {};
};

/// All that a store has to tell but its telegrams. A new store's is empty.
struct Recollection {
  std::map<std::string, Progress> progress;  ///< By source.
  std::vector<Change> undelivered;
};

}  // namespace denbun::follow
