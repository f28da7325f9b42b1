// Gives an object of any of XML Schema's simple types the value of a text that has passed the
// schemas.
#pragma once

#include <charconv>
#include <concepts>
#include <limits>
#include <string>
#include <string_view>

#include <jmx.hpp>

#include "support/calendar.hpp"
#include "support/text.hpp"
#include "xml/tree.hpp"

namespace denbun::binding {

/// XML Schema rounds a number beyond the type's range to infinity or to zero.
template <class Number>
Number rounded(std::string_view written) {
  const std::string_view digits = written.substr(0, written.find_first_of("eE"));
  const std::string_view exponent = written.substr(std::min(digits.size() + 1, written.size()));
  // About the power of ten of the first significant digit, which is enough to tell huge from tiny.
  const double scale = static_cast<double>(std::min(digits.find('.'), digits.size())) -
                       static_cast<double>(digits.find_first_of("123456789"));
  const bool is_huge = scale + text::to_double(exponent).value_or(0) > 0;
  const Number size = is_huge ? std::numeric_limits<Number>::infinity() : 0;
  return written.starts_with('-') ? -size : size;
}

template <class Number>
Number to_number(std::string_view written) {
  written = text::trim(written);
  if constexpr (std::same_as<Number, bool>) {
    return written == "true" || written == "1";
  } else {
    if (written.starts_with('+')) written.remove_prefix(1);
    Number number{};
    const auto status = std::from_chars(written.data(), written.data() + written.size(), number).ec;
    if constexpr (std::floating_point<Number>) {
      if (status == std::errc::result_out_of_range) return rounded<Number>(written);
    }
    return status == std::errc{} ? number : std::numeric_limits<Number>::quiet_NaN();
  }
}

/// The runtime reads seconds through the global locale, and leaves a nil time uninitialised. Here
/// nil is all zeros.
inline jmx::xs::DateTime to_date_time(std::string_view written) {
  const std::optional<CivilTime> civil = split_time(text::trim(written));
  if (!civil && text::trim(written).empty()) return {0, 0, 0, 0, 0, 0.0};
  if (!civil) return {std::string(written), nullptr};  // A year before 1 or after 9999.
  const auto field = [](int value) { return static_cast<unsigned short>(value); };
  jmx::xs::DateTime time(civil->year, field(civil->month), field(civil->day), field(civil->hour),
                         field(civil->minute), civil->second);
  if (civil->zone) {
    time.zone_hours(static_cast<short>(civil->zone->count() / 60));
    time.zone_minutes(static_cast<short>(civil->zone->count() % 60));
  }
  return time;
}

// Each overload sets the base that holds the value. `scope` is the element in which a prefix is
// looked up. The text of a nil element is empty, and gives zero or an empty value.

inline void assign(std::string& out, std::string_view written, const xml::Node&) {
  out.assign(written);
}

template <class Number, xsd::cxx::tree::schema_type::value kind>
void assign(xsd::cxx::tree::fundamental_base<Number, char, jmx::xs::SimpleType, kind>& out,
            std::string_view written, const xml::Node&) {
  static_cast<Number&>(out) = to_number<Number>(written);
}

inline void assign(jmx::xs::DateTime& out, std::string_view written, const xml::Node&) {
  out = to_date_time(written);
}

inline void assign(jmx::xs::Qname& out, std::string_view written, const xml::Node& scope) {
  const std::string_view name = text::trim(written);
  out = jmx::xs::Qname(std::string(uri_of(xml::prefix_of(name), scope).value_or("")),
                       std::string(xml::local_part_of(name)));
}

/// By the runtime's own parser, which leaves the fields uninitialised if the text is too short for
/// the type: the empty text of a nil, or the duration "PD", which Xerces passes. `zero` is as short
/// as a value can be.
template <class Stock>
void assign_stock(Stock& out, std::string_view written, std::string_view zero) {
  const std::string_view value = text::trim(written);
  out = Stock(std::string(value.size() < zero.size() ? zero : value), nullptr);
}

inline void assign(jmx::xs::Date& out, std::string_view written, const xml::Node&) {
  assign_stock(out, written, "0000-00-00");
}
inline void assign(jmx::xs::Time& out, std::string_view written, const xml::Node&) {
  assign_stock(out, written, "00:00:00");
}
inline void assign(jmx::xs::Duration& out, std::string_view written, const xml::Node&) {
  assign_stock(out, written, "P0D");
}
inline void assign(jmx::xs::Gyear& out, std::string_view written, const xml::Node&) {
  assign_stock(out, written, "0000");
}
inline void assign(jmx::xs::GyearMonth& out, std::string_view written, const xml::Node&) {
  assign_stock(out, written, "0000-00");
}
inline void assign(jmx::xs::Gmonth& out, std::string_view written, const xml::Node&) {
  assign_stock(out, written, "--00");
}
inline void assign(jmx::xs::GmonthDay& out, std::string_view written, const xml::Node&) {
  assign_stock(out, written, "--00-00");
}
inline void assign(jmx::xs::Gday& out, std::string_view written, const xml::Node&) {
  assign_stock(out, written, "---00");
}
inline void assign(jmx::xs::HexBinary& out, std::string_view written, const xml::Node&) {
  assign_stock(out, written, "");
}
inline void assign(jmx::xs::Base64Binary& out, std::string_view written, const xml::Node&) {
  assign_stock(out, written, "");
}

}  // namespace denbun::binding
