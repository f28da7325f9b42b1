// The summary of a telegram for the C API.
#pragma once

#include <string>

#include <denbun/telegram.hpp>

namespace denbun::c {

/// What must not be got wrong, as JSON, so that no other language has to work it out. docs/c-api.md
/// has the keys.
std::string summary_of(const Telegram& telegram);

}  // namespace denbun::c
