// Reads ISO 8601 times.
#pragma once

#include <chrono>
#include <optional>
#include <string_view>

#include <denbun/values.hpp>

namespace denbun {

constexpr std::chrono::hours jst_offset{9};

/// A time as a wall clock shows it.
struct CivilTime {
  int year = 0;
  int month = 0;
  int day = 0;
  int hour = 0;
  int minute = 0;
  double second = 0;
  std::optional<std::chrono::minutes> zone = std::nullopt;
};

/// The fields of `2024-01-01T16:10:08.5+09:00`. The zone is optional, and the ranges are not
/// checked.
std::optional<CivilTime> split_time(std::string_view text);

/// Empty if a field is out of range, or there is no zone. Years run from 1 to 9999.
std::optional<Time> to_instant(const CivilTime& civil);

}  // namespace denbun
