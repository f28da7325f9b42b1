// Gives alerts their text: one message for all that a place is told at once.

#pragma once

#include "places/difference.hpp"
#include "wording/speaker.hpp"

namespace denbun::wording {

/// The alerts of a change for each audience in turn, with their place and text.
std::vector<Alert> alerts_of(const std::shared_ptr<const tracker::Change>& change,
                             const std::vector<places::Audience>& audiences,
                             const Speaker& speaker);

/// Replaces an update's alerts, real or not, by those.
void retell(Update& update, const std::vector<places::Audience>& audiences, const Speaker& speaker);

/// Leaves the alerts that concern `places` and may reach `min_intensity`, and says whether the
/// update is worth a line. With either of those, only an alert is.
bool keep_news(Update& update, const std::vector<Place>& places,
               std::optional<Intensity> min_intensity, const Speaker& speaker);

/// A message on a place's early warning, and on the gravest of its other entries. Empty if it has
/// none.
std::string standing_message(const std::vector<InForce>& entries, const places::Audience& audience,
                             Time now, const Speaker& speaker);

}  // namespace denbun::wording
