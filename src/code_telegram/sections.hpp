#pragma once

#include <denbun/telegram.hpp>

#include "code_telegram/fields.hpp"

// The parts of a code telegram; docs/code-telegrams.md has the fields.
namespace denbun::code {

/// What the first line and the time after it say of the rest.
struct Opening {
  Time sent_time;
  std::optional<Time> event_time;  ///< Of the origin or, for the level method, the detection.
  bool is_level_method = false;
  bool is_lower_bound = false;  ///< The largest intensity is "or more".
};

/// `ND` and 14 digits.
std::string read_event_id(Fields& fields);

/// `01` to `99`, then `A0` for 100 to `Z9` for 359. Empty when unset.
std::string read_serial(Fields& fields, const Field& field);

/// Latitude, longitude and depth.
SourceValues read_position(Fields& fields);

/// Files the time and the values by how the source was found.
void finish_source(EewSource& source, SourceValues values, bool is_plum_only, const Opening& opening);

struct Numbering {
  std::string serial;
  bool is_correction = false;  ///< The retired NCN statuses 6 and 8.
};

/// From `NCN` to the last list.
Numbering read_forecast(Fields& fields, const Opening& opening, Eew& eew);

/// From `NCPN` to the end of the forecast behind the warning. Returns the warning's serial.
std::string read_warning(Fields& fields, const Opening& opening, Eew& eew);

/// Any of the lists EBI, ECI, EII and EIP.
void read_lists(Fields& fields, const Opening& opening, Eew& eew);

/// `01` to `07`, `5-` to `6+`, or `//` for unknown.
Term<Intensity> read_intensity(Fields& fields, const Field& field);

}  // namespace denbun::code
