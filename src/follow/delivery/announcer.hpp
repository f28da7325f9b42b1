#pragma once

#include <optional>

#include "cli/console.hpp"
#include "follow/delivery/hook.hpp"
#include "follow/store/writer.hpp"

namespace denbun::cli {

/// Takes a change to the store, and then to stdout and to `--exec`; and notes in the store when each has had it.
class Announcer {
 public:
  Announcer(const Settings& settings, const Console& console, follow::StoreWriter& store);

  /// Stores the record, and announces its change if it has one.
  void commit(follow::Record record);

  /// To whichever of the two still awaits it.
  void deliver(const follow::Change& change);

  /// Whether stdout has failed and there is no command, so that nobody hears.
  [[nodiscard]] bool is_unheard() const { return has_output_failed_ && !hook_; }

  /// Whether all was delivered.
  bool finish(follow::Duration patience);

 private:
  const Settings& settings_;
  const Console& console_;
  follow::StoreWriter& store_;
  std::optional<Hook> hook_;
  bool has_output_failed_ = false;
};

}  // namespace denbun::cli
