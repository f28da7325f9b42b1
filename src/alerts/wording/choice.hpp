// Looks up the places that a user names, and words what the user should know of each.

#pragma once

#include <string>
#include <vector>

#include "wording/speaker.hpp"

namespace denbun::wording {

struct Choice {
  std::vector<Place> places;         ///< Each once.
  std::vector<Diagnostic> warnings;  ///< A name that other towns have too.
  std::string refusal;               ///< Why a name cannot be used, or empty.
  /// Lines that go with the refusal: what the name may have meant.
  std::vector<std::string> hints;

  [[nodiscard]] std::string refusal_with_hints() const {
    return joined({refusal, joined(hints, ", ")}, " ");
  }
};

Choice choose_places(const std::vector<std::string>& names);

/// `coast:220`, which `find_place` takes as that place and no other.
std::string exact_name(const Place& place);

/// What a place will not hear of: it is inland, or narrowed to one hazard. Empty if there is no
/// such thing.
std::string limit_of(const Place& place, const Speaker& speaker);

}  // namespace denbun::wording
