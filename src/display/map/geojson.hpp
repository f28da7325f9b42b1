// A telegram as GeoJSON.
#pragma once

#include <string>
#include <vector>

#include <denbun/codes.hpp>
#include <denbun/telegram.hpp>

#include "map/shape.hpp"

namespace denbun::map {

/// What stands before the features of a FeatureCollection, and what after.
constexpr std::string_view collection_start =
    R"({"type":"FeatureCollection","attribution":"Japan Meteorological Agency, processed by denbun","features":[)";
constexpr std::string_view collection_end = "]}";

/// The telegram's features in RFC 7946, each one line of JSON; always at least one. An area that
/// `atlas` lacks is a point. A station is a feature only if `codes` have its position.
std::vector<std::string> features_of(const Telegram& telegram, const Atlas& atlas,
                                     const CodeTables& codes = {});

}  // namespace denbun::map
