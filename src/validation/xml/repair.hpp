// Mends the faults that lose no meaning: wrong order, and unknown elements.
#pragma once

#include "xml/content_model.hpp"

namespace denbun::xml {

/// Puts children in schema order, and removes the elements and attributes that the schemas lack,
/// with a warning each. Children of one name keep their order. A body with no schema is left as it
/// is. Returns whether anything was removed. `fate` ends the warning about what is.
bool repair(Node& root, const ContentModels& models, Findings& findings,
            std::string_view fate = "; skipped");

}  // namespace denbun::xml
