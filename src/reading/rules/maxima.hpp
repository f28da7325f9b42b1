// Checks that intensities and long-period classes share.
#pragma once

#include <string_view>

#include "rules/rule.hpp"

namespace denbun::rule {

/// The element's `maximum` is the highest `maximum`, or `value`, among its children.
Check is_maximum(std::string_view maximum, std::string_view value);

/// Each area that the headline lists under `prefix` and a step has that step as its `maximum` in
/// the body, and each region of the body from `lowest_listed` up is listed.
Check agrees_with_headline(std::string_view prefix, std::string_view maximum,
                           std::string_view lowest_listed);

}  // namespace denbun::rule
