// Writes lossless JSON as XML.

#pragma once

#include <optional>
#include <string>
#include <string_view>

#include <denbun/json.hpp>
#include <denbun/options.hpp>

#include "lossless/sources.hpp"
#include "xml/content_model.hpp"

namespace denbun::lossless {

/// XML that has not been validated yet.
struct Draft {
  std::string xml;
  Sources sources;
};

/// Empty, with errors, unless the JSON has the shape that `models` give it.
std::optional<Draft> to_xml(std::string_view json, const xml::ContentModels& models,
                            const Limits& limits, JsonStyle style, Findings& findings);

}  // namespace denbun::lossless
