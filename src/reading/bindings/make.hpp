// Makes generated objects from text that has passed the schemas. generated/fill.cpp calls these.
#pragma once

#include <charconv>
#include <concepts>
#include <limits>
#include <memory>
#include <string>
#include <string_view>

#include <fill.hpp>

#include "support/calendar.hpp"
#include "support/text.hpp"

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

inline void assign(std::string& out, std::string_view written) { out.assign(written); }

inline void assign(jmx::xs::DateTime& out, std::string_view written) {
  out = to_date_time(written);
}

inline void assign(jmx::xs::Duration& out, std::string_view written) {
  out = jmx::xs::Duration(std::string(written), nullptr);
}

inline void assign(jmx::xs::GmonthDay& out, std::string_view written) {
  out = jmx::xs::GmonthDay(std::string(written), nullptr);
}

template <class Number>
void assign(xsd::cxx::tree::fundamental_base<Number, char, jmx::xs::SimpleType>& out,
            std::string_view written) {
  static_cast<Number&>(out) = to_number<Number>(written);
}

/// A simple value.
template <class T>
auto make(std::string_view written) {
  if constexpr (std::is_arithmetic_v<T>) {
    return to_number<T>(written);
  } else if constexpr (std::same_as<T, jmx::xs::DateTime>) {
    return std::make_unique<T>(to_date_time(written));
  } else if constexpr (std::derived_from<T, std::string> && std::default_initializable<T>) {
    auto value = std::make_unique<T>();
    constexpr bool ignores_padding =
        std::derived_from<T, jmx::xs::Token> || std::derived_from<T, jmx::xs::Uri>;
    assign(*value, ignores_padding ? text::trim(written) : written);
    return value;
  } else {
    return std::make_unique<T>(std::string(written),
                               static_cast<const xercesc::DOMElement*>(nullptr));
  }
}

template <class T>
concept Complex =
    requires(T& out, const xml::Node& node, Origins& origins) { fill(out, node, origins); };

/// An element of any type.
template <class T>
auto make(const xml::Node& node, Origins& origins) {
  if constexpr (Complex<T>) {
    auto object = std::make_unique<T>();
    origins.add(object.get(), node);
    fill(*object, node, origins);
    return object;
  } else {
    auto value = make<T>(node.text);
    if constexpr (!std::is_arithmetic_v<T>) origins.add(value.get(), node);
    return value;
  }
}

/// An element that may repeat.
template <class T, class Sequence>
void append(Sequence& sequence, const xml::Node& node, Origins& origins) {
  if (!origins.is_put_off(node)) sequence.push_back(make<T>(node, origins));
}

}  // namespace denbun::binding
