// Writes dates, times, durations, binary data and qualified names (XML Schema part 2, 3.2).
#include "bindings/api/lexical.hpp"

#include <cstdlib>

namespace denbun::binding {
namespace {

std::string padded(long long number, std::size_t width = 2) {
  const std::string digits = std::to_string(std::abs(number));
  const std::string zeros(width - std::min(width, digits.size()), '0');
  return (number < 0 ? "-" : "") + zeros + digits;
}

std::string year_of(int year) { return padded(year, 4); }

template <class Value>
std::string date_of(const Value& value) {
  return year_of(value.year()) + '-' + padded(value.month()) + '-' + padded(value.day());
}

template <class Value>
std::string clock_of(const Value& value, Draft& owner) {
  const std::string seconds = (value.seconds() < 10 ? "0" : "") + lexical(value.seconds(), owner);
  return padded(value.hours()) + ':' + padded(value.minutes()) + ':' + seconds;
}

std::string zone_of(const jmx::xs::TimeZone& value) {
  if (!value.zone_present()) return "";
  const int hours = value.zone_hours();
  const int minutes = value.zone_minutes();
  if (hours == 0 && minutes == 0) return "Z";
  const bool is_west = hours < 0 || minutes < 0;
  return (is_west ? "-" : "+") + padded(std::abs(hours)) + ':' + padded(std::abs(minutes));
}

}  // namespace

std::string lexical(const jmx::xs::DateTime& value, Draft& owner) {
  return date_of(value) + 'T' + clock_of(value, owner) + zone_of(value);
}

std::string lexical(const jmx::xs::Date& value, Draft&) { return date_of(value) + zone_of(value); }

std::string lexical(const jmx::xs::Time& value, Draft& owner) {
  return clock_of(value, owner) + zone_of(value);
}

std::string lexical(const jmx::xs::Duration& value, Draft& owner) {
  const auto field = [](unsigned count, char unit) {
    return count == 0 ? "" : std::to_string(count) + unit;
  };
  const std::string days =
      field(value.years(), 'Y') + field(value.months(), 'M') + field(value.days(), 'D');
  std::string clock = field(value.hours(), 'H') + field(value.minutes(), 'M');
  const bool needs_seconds = value.seconds() != 0 || (days.empty() && clock.empty());
  if (needs_seconds) clock += lexical(value.seconds(), owner) + 'S';
  return text::concat({value.negative() ? "-P" : "P", days, clock.empty() ? "" : "T", clock});
}

std::string lexical(const jmx::xs::Gyear& value, Draft&) {
  return year_of(value.year()) + zone_of(value);
}

std::string lexical(const jmx::xs::GyearMonth& value, Draft&) {
  return year_of(value.year()) + '-' + padded(value.month()) + zone_of(value);
}

std::string lexical(const jmx::xs::Gmonth& value, Draft&) {
  return "--" + padded(value.month()) + zone_of(value);
}

std::string lexical(const jmx::xs::GmonthDay& value, Draft&) {
  return "--" + padded(value.month()) + '-' + padded(value.day()) + zone_of(value);
}

std::string lexical(const jmx::xs::Gday& value, Draft&) {
  return "---" + padded(value.day()) + zone_of(value);
}

std::string lexical(const jmx::xs::HexBinary& value, Draft&) { return value.encode(); }

std::string lexical(const jmx::xs::Base64Binary& value, Draft&) {
  return std::string(text::trim_ascii(value.encode()));
}

std::string lexical(const jmx::xs::Qname& value, Draft& owner) {
  if (!value.qualified()) return value.name();
  const std::string prefix = own_prefix(value.namespace_());
  owner.namespaces[prefix] = value.namespace_();
  return prefix + ':' + value.name();
}

}  // namespace denbun::binding
