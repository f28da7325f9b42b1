// How soon a listed telegram must be fetched, by its type code.

#pragma once

#include <string_view>

#include "support/text.hpp"

namespace denbun::follow {

/// The most urgent first.
enum class Urgency { tsunami, warning, first_word, report, routine };

constexpr Urgency urgency_of(std::string_view type) {
  if (type.starts_with("VTSE")) return Urgency::tsunami;
  // The first intensities, the commentaries that may raise a level, and ash after an eruption.
  if (text::is_among(type, "VXSE51 VFVO51 VYSE51 VFVO54 VFVO55")) return Urgency::first_word;
  if (text::is_among(type, "VXSE52 VXSE53 VXSE61 VXSE62 VFVO52")) return Urgency::report;
  if (text::is_among(type, "VXSE56 VXSE60 VFVO53 VFVO60 VYSE52 VZSE40 VZVO40"))
    return Urgency::routine;
  return Urgency::warning;  // A type that is not known may be one too.
}

/// Whether what is in force cannot be known without it.
constexpr bool could_hold_warning(std::string_view type) {
  return urgency_of(type) <= Urgency::first_word;
}

}  // namespace denbun::follow
