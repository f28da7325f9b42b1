// The parts of a code telegram; docs/telegrams.md has the fields.
#pragma once

#include <denbun/telegram.hpp>

#include "code_telegram/fields.hpp"

namespace denbun::code {

/// What the first line and the time after it say of the rest.
struct Opening {
  std::optional<Time> sent_time;
  std::optional<Time> event_time;  ///< Of the origin or, for the level method, the detection.
  bool is_level_method = false;
  bool is_lower_bound = false;  ///< The largest intensity is "or more".
};

constexpr Layout origin_time_layout = {"origin time", "############|////////////",
                                       "yymmddhhmmss, or slashes"};
constexpr Layout event_id_layout = {"event id", "ND##############", "ND and 14 digits"};
constexpr Layout latitude_layout = {"latitude", "N###|S###|N///|S///|////",
                                    "N or S and 3 digits, or ////"};
constexpr Layout longitude_layout = {"longitude", "E####|W####|E////|W////|/////",
                                     "E or W and 4 digits, or /////"};
constexpr Layout depth_layout = {"depth", "###|///", "3 digits, or ///"};

/// `01` to `99`, then `A0` for 100 to `Z9` for 359. Empty when unset.
std::string read_serial(Fields& fields, const Field& field);

SourceValues read_position(Fields& fields, const Field& latitude, const Field& longitude,
                           const Field& depth);

/// Files the time and the values by how the source was found. `is_plum_only` is empty if that is
/// lost.
void finish_source(EewSource& source, SourceValues values, std::optional<bool> is_plum_only,
                   const Opening& opening);

/// What a body says of its telegram.
struct Numbering {
  std::string event_id;
  std::string serial;
  bool is_correction = false;  ///< The retired NCN statuses 6 and 8.
};

/// From the origin time, or from `ND` behind a warning, to the last list.
Numbering read_forecast(Fields& fields, Opening& opening, Eew& eew);

/// From the origin time to the end of the forecast behind the warning.
Numbering read_warning(Fields& fields, Opening& opening, Eew& eew);

/// Whether a list, or the end, comes that many words ahead.
bool begins_list(const Fields& fields, std::size_t ahead);

/// The lists EBI, ECI, EII and EIP, to the end.
void read_lists(Fields& fields, const Opening& opening, Eew& eew);

/// `01` to `07`, `5-` to `6+`, or `//` for unknown. Empty, with an error, for anything else.
std::optional<Term<Intensity>> read_intensity(Fields& fields, const Field& field);

}  // namespace denbun::code
