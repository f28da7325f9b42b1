// The parts of a page that several files lay out.
#pragma once

#include "model/types.hpp"
#include "show/page.hpp"
#include "wording/levels.hpp"

namespace denbun::show {

Tone tone_of(std::optional<Intensity> intensity);
std::string position_text(const Coordinate& coordinate);
std::string depth_text(const Page& page, const Depth& depth);
void add_earthquake(Page& page, const Earthquake& earthquake);

/// The tables that a situation shares with a telegram.
void add_regions(Page& page, std::string_view table, std::vector<EewRegion> regions);
std::string wave_text(const Page& page, const std::optional<HighestWave>& wave);
std::string wave_text(const Page& page, const std::optional<FirstWave>& wave);
Tone tone_of(std::optional<TsunamiLevel> level);
void add_status(Page& page, Status status);

/// The heading of a telegram, which the lines of `follow` and maps share.
void add_heading(Page& page, const Telegram& telegram);
std::string report_time_text(const Page& page, const Header& header);
void add_damage(Page& page, const Telegram& telegram);

/// What a map shares with the pages.
void add_incomplete(Page& page);
void add_comment(Page& page, const std::optional<FixedComment>& comment);
void add_header_facts(Page& page, const Telegram& telegram, bool concerns_places);
void add_heading(Page& page, const Situation& situation, Time now, Status status,
                 bool may_be_incomplete);

/// Names in as many rows as they need.
void add_names(Page& page, std::string_view japanese, std::string_view english,
               const std::vector<std::string>& names, Tone tone);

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
