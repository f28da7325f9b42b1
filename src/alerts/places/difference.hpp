// Turns the difference between two views into alerts. They have no words yet.

#pragma once

#include <vector>

#include "places/view.hpp"

namespace denbun::places {

/// An alert, with the facts behind it.
struct News {
  Alert alert;
  std::vector<Turn> turns;  ///< At least one.
};

/// What one step of a change tells an audience.
std::vector<News> news_of(const tracker::Change& change, const tracker::Step& step,
                          const Audience& audience);

}  // namespace denbun::places
