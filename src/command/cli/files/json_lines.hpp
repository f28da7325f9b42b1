// Cuts a stream into JSON values.

#pragma once

#include <cstddef>
#include <functional>
#include <string>

#include "cli/files/stream.hpp"

namespace denbun::cli {

/// Each line that is not blank is a value. An indented object, as jq prints it, runs from a line
/// that is only `{` to the next line that begins with a brace. A value of more than `max_bytes` is
/// cut short just past that size.
void for_each_json_value(
    const Stream& stream, std::size_t max_bytes,
    const std::function<void(std::string value, std::size_t first_line)>& visit);

}  // namespace denbun::cli
