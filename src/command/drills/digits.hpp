// A time as yyyymmddhhmmss in Japan, which is the form of an earthquake's event id.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include <denbun/values.hpp>

#include "support/text.hpp"

namespace denbun::drills {

inline std::string digits_of(Time time) {
  std::string digits = to_jst_string(time);
  std::erase_if(digits, [](char c) { return !text::is_digit(c); });
  return digits.substr(0, 14);
}

/// Takes fourteen digits.
inline std::optional<Time> time_of_digits(std::string_view digits) {
  const auto pair_at = [&](std::size_t offset) { return digits.substr(offset, 2); };
  return parse_time(text::concat({digits.substr(0, 4), "-", pair_at(4), "-", pair_at(6), "T",
                                  pair_at(8), ":", pair_at(10), ":", pair_at(12), "+09:00"}));
}

}  // namespace denbun::drills
