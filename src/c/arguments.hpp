// The tracker's handle, and the arguments that several functions of the C API share.

#pragma once

#include <mutex>
#include <optional>
#include <vector>

#include <denbun/place.hpp>

#include "result.hpp"
#include "tracker/replay_tracker.hpp"

struct denbun_tracker {
  denbun::tracker::ReplayTracker replay;
  bool has_missed_some = false;  ///< A telegram that it was given could not be read whole.
  mutable std::mutex mutex = {};
};

// Each throws `BadArgument`.
namespace denbun::c {

/// Empty for null.
std::optional<Time> time_of(const char* now);

/// Warnings about the names go into `result`.
std::vector<Place> places_of(const char* const* names, denbun_result& result);

Language language_of(unsigned flags);

}  // namespace denbun::c
