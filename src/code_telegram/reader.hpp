#pragma once

#include <optional>

#include <denbun/codes.hpp>
#include <denbun/telegram.hpp>

#include "input/source.hpp"

namespace denbun::code {

/// Reads one EEW code telegram into the model that XML gives. Empty, with an error, if it is malformed.
std::optional<Telegram> read(const input::Source& source, const CodeTables& codes, Findings& findings);

}  // namespace denbun::code
