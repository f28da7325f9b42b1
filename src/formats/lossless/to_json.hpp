// Writes a telegram's tree as lossless JSON.

#pragma once

#include <optional>
#include <string>

#include <denbun/options.hpp>

#include "xml/content_model.hpp"

namespace denbun::lossless {

/// The errors that `findings` has so far become `_damage`. Empty, with an error, if the JSON would
/// be too large.
std::optional<std::string> to_json(const xml::Node& root, const xml::ContentModels& models,
                                   const Limits& limits, Findings& findings);

}  // namespace denbun::lossless
