// A map for the places that a user has chosen.

#pragma once

#include "map/sheet.hpp"

namespace denbun::map {

/// Marks the places, and frames the map on them and on what `concerning` them. All of `everywhere`
/// is still painted, since a neighbour left blank would look safe.
Sheet sheet_for_places(const Scene& concerning, const Scene& everywhere, const show::Style& style);

}  // namespace denbun::map
