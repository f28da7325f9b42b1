#pragma once

#include <string>
#include <vector>

#include <denbun/options.hpp>

#include "follow/sources/channel.hpp"
#include "follow/sources/url.hpp"

// Each source runs on a thread of its own until the inbox closes. What it throws ends it for good.

namespace denbun::follow {

struct JmaSettings {
  Url feed;
  Duration interval{};
  Duration timeout{};

  /// As opposed to a mirror.
  [[nodiscard]] bool is_jmas_own() const { return feed.is_within("jma.go.jp"); }
};

struct DmdataSettings {
  Url base;
  std::string key;
  std::vector<std::string> classifications;
  bool includes_drills = false;
  Duration timeout{};
};

void follow_jma(const JmaSettings& settings, Channel& channel);
void follow_dmdata(const DmdataSettings& settings, Channel& channel);

/// Also returns at the end of the input.
void follow_stdin(const Limits& limits, Channel& channel);

}  // namespace denbun::follow
