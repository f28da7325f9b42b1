// dmdata.jp's JSON. What is absent, or of another type, reads as empty.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include <denbun/splitter.hpp>
#include "json/rapidjson.hpp"

namespace denbun::follow::dmdata {

using Json = rapidjson::Value;

/// Null unless it is JSON.
rapidjson::Document parse_json(const std::string& text);

using json::member;

/// Of a string or an integer, since ids may be either.
std::string text_of(const Json& object, const char* name);

/// The telegram in a `data` message; empty for an item of another kind, such as a grid. Throws
/// `std::runtime_error` if it should have one, and that cannot be decoded.
std::optional<Piece> telegram_in(const Json& data);

std::string to_base64(std::string_view bytes);

}  // namespace denbun::follow::dmdata
