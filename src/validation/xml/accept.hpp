// Validates an ordinary telegram without Xerces.
#pragma once

#include <optional>

#include "xml/content_model.hpp"
#include "xml/scan.hpp"

namespace denbun::xml {

/// The fast validator: one quick pass over plainly written XML, checked against the tables. It can
/// only accept a document. An empty result means that Xerces must judge it, not that it is invalid.
///
/// Children may be out of order; then the root lacks `is_sound`. The tree points into the request's
/// text. Without `keeps_values` it has only the top levels, and all below them is in order.
std::optional<Tree> accept(const ScanRequest& request, const ContentModels& models);

}  // namespace denbun::xml
