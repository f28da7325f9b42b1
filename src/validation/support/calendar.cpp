// Splits an ISO 8601 time into its fields, and turns those into an instant.
#include "support/calendar.hpp"

#include <algorithm>
#include <cmath>

#include "support/shape.hpp"
#include "support/text.hpp"

namespace denbun {
namespace {

/// Of digits that `has_shape` has vouched for.
[[gnu::always_inline]] inline int number_at(std::string_view text, std::size_t offset,
                                            std::size_t size = 2) {
  int number = 0;
  for (const char digit : text.substr(offset, size)) number = number * 10 + (digit - '0');
  return number;
}

}  // namespace

std::optional<CivilTime> split_time(std::string_view text) {
  constexpr std::string_view shape = "####-##-##T##:##:##";
  if (!text::has_shape(text.substr(0, shape.size()), shape)) return std::nullopt;
  std::size_t zone_start = shape.size();
  while (zone_start < text.size() && (text[zone_start] == '.' || text::is_digit(text[zone_start])))
    ++zone_start;
  const std::optional<double> second = zone_start == shape.size()
                                           ? std::optional<double>(number_at(text, 17))
                                           : text::to_double(text.substr(17, zone_start - 17));
  if (!second) return std::nullopt;
  CivilTime civil{number_at(text, 0, 4), number_at(text, 5),  number_at(text, 8),
                  number_at(text, 11),   number_at(text, 14), *second};

  const std::string_view zone = text.substr(zone_start);
  if (zone == "Z") {
    civil.zone = std::chrono::minutes{0};
  } else if (text::has_shape(zone, "+##:##") || text::has_shape(zone, "-##:##")) {
    if (number_at(zone, 4) >= 60) return std::nullopt;
    const std::chrono::minutes offset{number_at(zone, 1) * 60 + number_at(zone, 4)};
    civil.zone = zone[0] == '-' ? -offset : offset;
  } else if (!zone.empty()) {
    return std::nullopt;
  }
  return civil;
}

std::optional<Time> to_instant(const CivilTime& civil) {
  namespace chrono = std::chrono;
  const bool is_known_year = civil.year >= 1 && civil.year <= 9999;
  if (!is_known_year || civil.month > 12 || civil.day > 31) return std::nullopt;
  const chrono::year_month_day date = chrono::year{civil.year} / civil.month / civil.day;
  // ISO 8601 allows 24:00:00.
  const bool is_midnight = civil.hour == 24 && civil.minute == 0 && civil.second == 0;
  const bool is_time = (civil.hour < 24 || is_midnight) && civil.minute < 60 && civil.second < 61;
  const bool has_zone = civil.zone && chrono::abs(*civil.zone) <= chrono::hours{14};
  if (!date.ok() || !is_time || !has_zone) return std::nullopt;
  return chrono::sys_days{date} + chrono::hours{civil.hour} + chrono::minutes{civil.minute} -
         *civil.zone + chrono::milliseconds{std::llround(civil.second * 1000)};
}

}  // namespace denbun
