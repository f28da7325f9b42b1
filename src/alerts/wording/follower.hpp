// What `follow` says of itself: its sources, its outputs, and what it knows to be in force.

#pragma once

#include <denbun/situation.hpp>

#include "wording/speaker.hpp"

namespace denbun::wording {

/// A change in the follower's own health.
enum class Health { source_down, source_up, gap, store_down, store_up, command_down, command_up };

/// A message that can be sent as it is. `subject` is the source or the output, and `cause` is in
/// English.
std::string health_message(Health health, std::string_view subject, std::string_view cause,
                           const Speaker& speaker);

/// A message on the gravest thing that is in force for each place, or without places for the
/// country.
std::string in_force_message(const Situation& situation, const std::vector<Place>& places,
                             bool is_complete, Time now, const Speaker& speaker);

/// For when nothing is known to be in force, but `cause` keeps that from being sure.
std::string unknown_message(std::string_view cause, const Speaker& speaker);

/// For when a newer warning may not have been read: the update's all-clears become `eased`, and say
/// why. That an early warning is over stays true in any case. Returns whether there were any.
bool withhold_all_clear(Update& update, const Speaker& speaker);

/// What goes before a message that is delivered after a newer one on the same thing.
std::string overtaken_caution(const Speaker& speaker);

std::string test_message(const Speaker& speaker);

}  // namespace denbun::wording
