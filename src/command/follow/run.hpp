// Runs `follow`: joins the sources, the follower and the outputs.

#pragma once

#include <atomic>

#include "follow/settings.hpp"

namespace denbun::follow {

struct Ending {
  bool has_trouble = false;  ///< A source was refused, or something is not stored.
  bool is_delivered = true;
  bool has_met_damage = false;
};

/// Until no source is left, or `is_asked_to_stop`. Throws `StoreRefusal`.
Ending run(const Settings& settings, const std::atomic<bool>& is_asked_to_stop);

/// Sends one test through stdout and the command. Gives why that failed, or "".
std::string send_test_alert(const Settings& settings);

}  // namespace denbun::follow
