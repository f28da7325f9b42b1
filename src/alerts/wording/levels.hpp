// The names of levels and sizes, for messages, pages and maps alike.

#pragma once

#include "wording/speaker.hpp"

namespace denbun::wording {

/// `5弱` or `5-`; an unknown word as it is.
std::string intensity_text(const Speaker& speaker, const Term<Intensity>& intensity);
std::string range_text(const Speaker& speaker, const IntensityRange& range);
std::string range_text(const Speaker& speaker, const std::optional<LongPeriodRange>& range);
std::string magnitude_text(const Speaker& speaker, const Magnitude& magnitude);
std::string height_text(const Speaker& speaker, const TsunamiHeight& height);

/// The level that holds, even where the kind's code and name disagree or are lost.
std::string level_text(const Speaker& speaker, const TsunamiForecast& coast);
std::string level_text(const Speaker& speaker, AshLevel level);
std::string kind_text(const Speaker& speaker, const VolcanoKind& kind);
std::string falls_text(const Speaker& speaker, const std::vector<Fall>& falls);
std::string response_text(const Speaker& speaker, Response response);
std::string zone_text(const Speaker& speaker, const InForce& megaquake);
std::string keyword_text(const Speaker& speaker, AdvisoryZone zone,
                         std::optional<AdvisoryKeyword> keyword);

}  // namespace denbun::wording
