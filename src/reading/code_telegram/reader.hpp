// Reads the compact form of an early warning, which JMA calls a code telegram (コード電文).
#pragma once

#include <optional>

#include <denbun/codes.hpp>
#include <denbun/telegram.hpp>

#include "input/source.hpp"

namespace denbun::code {

/// Reads one EEW code telegram into the model that XML gives. A bad field is lost and the rest is
/// read. The result is empty only if the type, the status or every time is lost.
std::optional<Telegram> read(const input::Source& source, const CodeTables& codes,
                             Findings& findings);

}  // namespace denbun::code
