// What the fuzz targets share. Each file of targets/ registers one function under the file's name.

#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include <denbun/denbun.hpp>

#include "support/text.hpp"

namespace fuzz {

using Target = void (*)(std::string_view input);

std::map<std::string, Target, std::less<>>& targets();

struct Registration {
  Registration(const char* name, Target target) noexcept { targets()[name] = target; }
};

/// Aborts unless it holds.
void require(bool holds, const char* file = __builtin_FILE(), int line = __builtin_LINE());

bool is_json(std::string_view text);
bool is_well_formed_xml(std::string_view text);

/// Whether a terminal would only show it, but for its line breaks.
bool is_safe_to_print(std::string_view text);

/// The pieces of a stream that comes in steps of `step` bytes.
std::vector<denbun::Piece> split(std::string_view stream, std::size_t step,
                                 denbun::Splitter splitter);

/// What must hold for any bytes at all.
void read_every_way(std::string_view bytes);

/// A composed telegram of tests/fixtures.
denbun::Telegram fixture(const std::string& name);

}  // namespace fuzz
