// The Atom feeds in which JMA lists its telegrams.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "follow/report.hpp"

namespace denbun::follow {

/// An Atom feed. Its entries' links are as written, and empty where there is none.
struct Listing {
  std::vector<Entry> entries;
  std::optional<Time> oldest;  ///< Of the entries.
  std::optional<Time> newest;  ///< Of the entries and of the feed itself.
};

/// An entry with no time gets `now`. Throws `Outage` for anything but a well-formed feed.
Listing read_atom(std::string_view xml, Time now);

}  // namespace denbun::follow
