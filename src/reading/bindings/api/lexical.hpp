// Writes a value of any of XML Schema's simple types, in full and whatever the locale.
#pragma once

#include <array>
#include <charconv>
#include <cmath>
#include <concepts>
#include <string>

#include <jmx.hpp>

#include "bindings/api/element_draft.hpp"

namespace denbun::binding {

// `owner` is the element that must declare a prefix which the value uses.

inline std::string lexical(const std::string& value, Draft&) { return value; }

/// The fewest digits that give the same number, with no exponent, since xs:decimal has none.
template <class Number>
  requires std::is_arithmetic_v<Number>
std::string lexical(Number value, Draft&) {
  if constexpr (std::same_as<Number, bool>) {
    return value ? "true" : "false";
  } else if constexpr (std::integral<Number>) {
    return std::to_string(value);
  } else {
    if (std::isnan(value)) return "NaN";
    if (std::isinf(value)) return value < 0 ? "-INF" : "INF";
    constexpr std::size_t longest_double = 400;
    std::array<char, longest_double> digits{};
    const auto written =
        std::to_chars(digits.begin(), digits.end(), value, std::chars_format::fixed);
    return {digits.begin(), written.ptr};
  }
}

template <class Number, xsd::cxx::tree::schema_type::value kind>
std::string lexical(
    const xsd::cxx::tree::fundamental_base<Number, char, jmx::xs::SimpleType, kind>& value,
    Draft& owner) {
  return lexical(static_cast<const Number&>(value), owner);
}

std::string lexical(const jmx::xs::DateTime& value, Draft& owner);
std::string lexical(const jmx::xs::Date& value, Draft& owner);
std::string lexical(const jmx::xs::Time& value, Draft& owner);
std::string lexical(const jmx::xs::Duration& value, Draft& owner);
std::string lexical(const jmx::xs::Gyear& value, Draft& owner);
std::string lexical(const jmx::xs::GyearMonth& value, Draft& owner);
std::string lexical(const jmx::xs::Gmonth& value, Draft& owner);
std::string lexical(const jmx::xs::GmonthDay& value, Draft& owner);
std::string lexical(const jmx::xs::Gday& value, Draft& owner);
std::string lexical(const jmx::xs::HexBinary& value, Draft& owner);
std::string lexical(const jmx::xs::Base64Binary& value, Draft& owner);
std::string lexical(const jmx::xs::Qname& value, Draft& owner);

template <class Item, xsd::cxx::tree::schema_type::value kind, bool is_number>
std::string lexical(const xsd::cxx::tree::list<Item, char, kind, is_number>& items, Draft& owner) {
  std::string words;
  for (const Item& item : items) {
    if (!words.empty()) words += ' ';
    words += lexical(item, owner);
  }
  return words;
}

}  // namespace denbun::binding
