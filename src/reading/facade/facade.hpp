// The facade turns the generated classes into the model.
#pragma once

#include <optional>

#include <denbun/telegram.hpp>

#include "xml/reader.hpp"

namespace denbun::facade {

enum class TreeUse {
  last,    ///< Parts of the body are freed as they are read.
  shared,  ///< The tree stays whole.
};

/// Binds a validated document to the generated classes, and reads those into the model.
std::optional<Telegram> read(xml::Document& document, TreeUse use, Findings& findings);

}  // namespace denbun::facade
