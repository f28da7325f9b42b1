// Makes an invalid tree safe to bind.
#pragma once

#include "xml/content_model.hpp"
#include "xml/scan.hpp"

namespace denbun::xml {

/// Makes a repaired tree safe to bind although it breaks the schemas, and loses as little as it
/// can:
/// - A bad value is emptied or, if the element is optional and has no attributes, removed.
/// - What is required and missing is added with empty text, which the facade reads as unknown.
/// - Repeats are merged. Values that then disagree are emptied, and become the children of the
/// empty element.
void salvage(Scan& scan, const ContentModels& models);

}  // namespace denbun::xml
