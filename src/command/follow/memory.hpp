// The tracker of `follow`, and the rules for telegrams that do not come on time.

#pragma once

#include <set>

#include "follow/report.hpp"
#include "tracker/worlds_by_status.hpp"

namespace denbun::follow {

class Memory {
 public:
  static constexpr std::chrono::hours retention = std::chrono::days{7};

  /// Not a `Tracker`, which would first word every alert for the whole country.
  tracker::WorldsByStatus worlds{retention};

  /// `was_missed` as `Report` has it.
  Update add(Telegram telegram, Time received, bool was_missed = false);

 private:
  std::set<std::uint64_t> ancient_;  // The digests of those that seemed older than the retention.
};

/// A tsunami that is heard of for the first time raises no alert on coasts where an earlier one
/// still stands. But the lifting of that one may have been missed, and people may have gone home.
/// This raises them all the same.
Update as_new_tsunami(Update update);

}  // namespace denbun::follow
