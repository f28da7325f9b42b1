#pragma once

#include <optional>

#include "xml/content_model.hpp"
#include "xml/scan.hpp"

namespace denbun::xml {

/// One pass over plain XML, checked against the tables. It can only accept: empty means "ask
/// Xerces", never "invalid".
///
/// Unless the request is strict, children may be out of order; then the root lacks `is_sound`, and
/// needs `repair`. The tree points into the request's text. Without `keeps_values` it has only the
/// root and its children.
std::optional<Tree> accept(const ScanRequest& request, const ContentModels& models);

}  // namespace denbun::xml
