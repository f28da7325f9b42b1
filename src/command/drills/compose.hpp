// Composes the telegrams of a drill.
#pragma once

#include <chrono>
#include <string>
#include <vector>

#include "drills/scenario.hpp"

namespace denbun::drills {

struct Composed {
  std::chrono::seconds after_start;
  std::string xml;
};

/// In the order of their times. The first is sent at `start`, which is a whole second.
std::vector<Composed> compose(const Scenario& scenario, Time start);

}  // namespace denbun::drills
