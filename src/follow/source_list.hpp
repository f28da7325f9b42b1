#pragma once

#include <functional>
#include <string>
#include <vector>

#include "cli/settings.hpp"
#include "follow/sources/channel.hpp"

namespace denbun::cli {

struct LiveSource {
  std::string name;  ///< `jma`, `dmdata` or `stdin`; a second of its kind is `jma 2`. The store knows it by this.
  std::function<void(follow::Channel&)> follow;
};

/// Those that the command line asks for. Takes the key out of the environment. Throws `std::runtime_error` for wrong
/// usage.
std::vector<LiveSource> list_sources(const Settings& settings);

}  // namespace denbun::cli
