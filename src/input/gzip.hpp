#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace denbun::input {

constexpr bool is_gzip(std::string_view bytes) { return bytes.starts_with("\x1F\x8B"); }

/// Empty if the data is damaged or cut off. Stops soon after the output passes `limit`.
std::optional<std::string> gunzip(std::string_view bytes, std::size_t limit);

}  // namespace denbun::input
