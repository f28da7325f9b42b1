#pragma once

#include <atomic>
#include <stop_token>

#include "follow/sources/sources.hpp"

namespace denbun::follow::dmdata {

/// Fetches from the list of telegrams what the socket has not delivered: whenever `is_owed` is set, and every ten
/// minutes. It takes its time for the rate limits, so it needs a thread apart from the socket's.
void catch_up(const DmdataSettings& settings, Channel& channel, std::atomic<bool>& is_owed,
              const std::stop_token& stop);

}  // namespace denbun::follow::dmdata
