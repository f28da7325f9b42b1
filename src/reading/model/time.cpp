// Reads and writes times as ISO 8601.
#include <denbun/values.hpp>

#include "support/calendar.hpp"

namespace denbun {
namespace {

void append_padded(std::string& out, long long number, std::size_t width, char after) {
  const std::string digits = std::to_string(number);
  if (digits.size() < width) out.append(width - digits.size(), '0');
  out += digits;
  if (after != '\0') out += after;
}

std::string wall_clock(Time time, std::string_view zone) {
  const auto day = std::chrono::floor<std::chrono::days>(time);
  const std::chrono::year_month_day date{day};
  const std::chrono::hh_mm_ss clock{time - day};
  const bool has_fraction = clock.subseconds().count() != 0;
  std::string out;
  out.reserve(32);
  append_padded(out, int{date.year()}, 4, '-');
  append_padded(out, unsigned{date.month()}, 2, '-');
  append_padded(out, unsigned{date.day()}, 2, 'T');
  append_padded(out, clock.hours().count(), 2, ':');
  append_padded(out, clock.minutes().count(), 2, ':');
  append_padded(out, clock.seconds().count(), 2, has_fraction ? '.' : '\0');
  if (has_fraction) append_padded(out, clock.subseconds().count(), 3, '\0');
  out += zone;
  return out;
}

}  // namespace

std::optional<Time> parse_time(std::string_view text) {
  const std::optional<CivilTime> civil = split_time(text);
  return civil ? to_instant(*civil) : std::nullopt;
}

std::string to_jst_string(Time time) { return wall_clock(time + jst_offset, "+09:00"); }

std::string to_utc_string(Time time) { return wall_clock(time, "Z"); }

}  // namespace denbun
