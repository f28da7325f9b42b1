// Includes all of the C++ API except <denbun/bindings.hpp>.
#pragma once

#include <string_view>

#include <denbun/check.hpp>
#include <denbun/codes.hpp>
#include <denbun/json.hpp>
#include <denbun/lossless.hpp>
#include <denbun/parse.hpp>
#include <denbun/place.hpp>
#include <denbun/series.hpp>
#include <denbun/splitter.hpp>
#include <denbun/summary.hpp>
#include <denbun/tracker.hpp>
#include <denbun/validate.hpp>

/// Validates and reads the Japan Meteorological Agency's earthquake, tsunami and volcano telegrams.
namespace denbun {

/// The version of the linked library, such as `1.2.0`.
DENBUN_API std::string_view version();

}  // namespace denbun
