#pragma once

#include "show/page.hpp"

namespace denbun::show {

/// `5弱` or `5-`; an unknown word as it is.
std::string intensity_text(const Page& page, const Term<Intensity>& intensity);
Tone tone_of(std::optional<Intensity> intensity);
std::string position_text(const Coordinate& coordinate);
std::string depth_text(const Page& page, const Depth& depth);
std::string magnitude_text(const Page& page, const Magnitude& magnitude);
void add_earthquake(Page& page, const Earthquake& earthquake);

/// The tables that a situation shares with a telegram.
void add_regions(Page& page, std::string_view table, std::vector<EewRegion> regions);
std::string wave_text(const Page& page, const std::optional<HighestWave>& wave);
std::string wave_text(const Page& page, const std::optional<FirstWave>& wave);
std::string level_text(const Page& page, const TsunamiForecast& coast);
Tone tone_of(std::optional<TsunamiLevel> level);
std::string level_text(const Page& page, AshLevel level);
std::string kind_text(const Page& page, const VolcanoKind& kind);
void add_status(Page& page, Status status);

/// What a change shares with them.
void add_heading(Page& page, const Telegram& telegram);
std::string range_text(const Page& page, const IntensityRange& range);
std::string range_text(const Page& page, const std::optional<LongPeriodRange>& range);
std::string height_text(const Page& page, const TsunamiHeight& height);
std::string zone_text(const Page& page, const InForce& megaquake);
std::string keyword_text(const Page& page, AdvisoryZone zone, std::optional<AdvisoryKeyword> keyword);

/// And a map.
Status status_of(const Header& header);
void add_incomplete(Page& page);
void add_comment(Page& page, const std::optional<FixedComment>& comment);
void add_header_facts(Page& page, const Telegram& telegram, bool concerns_places);
void add_heading(Page& page, const Situation& situation, Time now, Status status, bool may_be_incomplete);

/// Names in as many rows as they need.
void add_names(Page& page, std::string_view japanese, std::string_view english, const std::vector<std::string>& names,
               Tone tone);

/// Says so if the source was not located.
void add_source_banner(Page& page, const EewSource& source);

void add_body(Page& page, const Eew& eew);
void add_body(Page& page, const EarthquakeReport& report);
void add_body(Page& page, const LongPeriodReport& report);
void add_body(Page& page, const EarthquakeActivity& activity);
void add_body(Page& page, const EarthquakeCounts& counts);
void add_body(Page& page, const Advisory& advisory);
void add_body(Page& page, const Tsunami& tsunami);
void add_body(Page& page, const VolcanoReport& report);
void add_body(Page& page, const AshWarning& warning);

}  // namespace denbun::show
