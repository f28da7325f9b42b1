// Describes lossless JSON as a JSON Schema.

#pragma once

#include <string>

#include "xml/content_model.hpp"

namespace denbun::lossless {

/// Compact JSON, in draft 7. The models' type names become the names of its definitions.
std::string json_schema(const xml::ContentModels& models);

}  // namespace denbun::lossless
