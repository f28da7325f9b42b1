// The system's clock, as a `Time`.
#pragma once

#include <denbun/values.hpp>

namespace denbun {

inline Time system_time() {
  return std::chrono::floor<std::chrono::milliseconds>(std::chrono::system_clock::now());
}

}  // namespace denbun
