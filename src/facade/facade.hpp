#pragma once

#include <optional>

#include <denbun/telegram.hpp>

#include "xml/reader.hpp"

namespace denbun::facade {

/// Binds a validated document to the generated classes, and reads those into the model.
std::optional<Telegram> read(const xml::Document& document, Findings& findings);

}  // namespace denbun::facade
