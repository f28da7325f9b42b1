// Turns the command line into the settings of `follow`.

#pragma once

#include "cli/settings.hpp"
#include "follow/settings.hpp"

namespace denbun::cli {

/// Takes the key out of the environment. Throws `std::runtime_error` for wrong usage.
follow::Settings follow_settings(const Settings& settings);

/// `given`, or else the default store.
std::string store_path(const std::string& given);

}  // namespace denbun::cli
