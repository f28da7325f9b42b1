// The known ways in which the telegrams that JMA issues break JMA's own schemas.
#pragma once

#include <string_view>
#include <vector>

#include "xml/content_model.hpp"

namespace denbun::xml {

/// An element that stood where JMA is known to put it, and why JMA had written it.
struct Correction {
  const Node* node = nullptr;
  std::string_view occasion;
};

/// Moves each such element to the place that the schemas give it. Any other fault stays.
std::vector<Correction> correct_errata(Node& root, const ContentModels& models);

/// Adds a warning for each.
void report(const std::vector<Correction>& corrections, Findings& findings);

}  // namespace denbun::xml
