// What a volcano's warning asks of a municipality (防災対応), from the kinds 41 to 49 of JMA's
// table.

#pragma once

#include <optional>

#include <denbun/situation.hpp>

namespace denbun {

/// 0 for no warning, 1 and 2 for restrictions under the lesser and the greater warning, and 3 for
/// evacuation.
int rank_of_response(const CodeName& kind);

/// The same, but empty if the kind does not say whether it is a warning.
std::optional<int> rank_of_response(const VolcanoKind& kind);

Response response_of(const VolcanoKind& kind);

/// For a municipality that is listed only with a kind of warning. 噴火警報 at level 4 or 5 may mean
/// evacuation, so it does.
VolcanoKind presumed_response(const VolcanoKind& warning, std::optional<VolcanoAlert> alert);

}  // namespace denbun
