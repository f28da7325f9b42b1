// What `follow` announces, each as JSON and as text.

#pragma once

#include "follow/record.hpp"
#include "follow/settings.hpp"
#include "follow/status.hpp"
#include "wording/follower.hpp"

namespace denbun::follow {

/// A change in the health of a source or an output.
struct Notice {
  wording::Health health = wording::Health::gap;
  std::string subject;
  std::string cause = {};
};

/// Its id comes from the telegram and the filters alone. So it is the same if the store has lost
/// the first announcement, whichever source brings the telegram again and whatever has come before
/// it.
Change telegram_change(const Update& update, std::uint64_t digest, bool is_whole, Time now,
                       const Settings& settings);

/// For what time alone has changed.
Change tick_change(const Update& update, Time now, const Settings& settings);

Change in_force_change(const Situation& situation, bool is_complete, Time now,
                       const Settings& settings);

/// Stands in for that where an empty list would be taken for an all-clear.
Change unknown_change(const std::string& doubt, Time now, const Settings& settings);

Change notice_change(const Notice& notice, Time now, const Settings& settings);
Change heartbeat_change(const FollowerStatus& status, Time now);
Change test_change(Time now, const Settings& settings);

/// Marks one that an earlier run made and may not have delivered. Its JSON is then empty if it is
/// so overtaken that it must not be delivered.
void mark_redelivered(Change& change, const Settings& settings);

}  // namespace denbun::follow
