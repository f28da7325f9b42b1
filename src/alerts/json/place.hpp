// A line of `denbun places --json`.

#pragma once

#include <string>

#include <denbun/place.hpp>

namespace denbun::json {

/// With no line break.
std::string place_line(const std::string& query, const Place& place);

}  // namespace denbun::json
