#pragma once

#include <string>
#include <vector>

#include <denbun/telegram.hpp>

#include "map/shape.hpp"

namespace denbun::map {

/// The telegram's features in RFC 7946, each one line of JSON; always at least one. An area that `atlas` lacks is a
/// point.
std::vector<std::string> features_of(const Telegram& telegram, const Atlas& atlas);

}  // namespace denbun::map
