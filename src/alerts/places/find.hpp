// Finds the places that a user names, and says what the user should know of them.

#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <denbun/place.hpp>

namespace denbun::places {

/// The point in a query of the form `LAT,LON`.
std::optional<Point> point_in(std::string_view query);

/// As people say it: 八戸市, where JMA's table has 青森県八戸市.
std::string plain_name(const Place& place);

}  // namespace denbun::places
