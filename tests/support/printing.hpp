// Lets BOOST_TEST print the values that have no operator<<, so that a failure shows them.
#pragma once

#include <chrono>
#include <optional>
#include <ostream>
#include <ranges>
#include <type_traits>

#include <boost/test/unit_test.hpp>
#include <denbun/denbun.hpp>

namespace testing {

template <class Value>
concept Streamable = requires(std::ostream& out, const Value& value) { out << value; };

template <class Value>
void print(std::ostream& out, const Value& value) {
  if constexpr (Streamable<Value>) {
    out << value;
  } else if constexpr (requires { denbun::to_string(value); }) {
    out << denbun::to_string(value);
  } else if constexpr (std::is_enum_v<Value>) {
    out << static_cast<int>(value);
  } else if constexpr (requires { denbun::to_jst_string(value); }) {
    out << denbun::to_jst_string(value);
  } else if constexpr (requires { value.count(); }) {
    out << value.count();
  } else if constexpr (requires { value.value_or(*value); }) {
    if (value) print(out, *value);
    if (!value) out << "(empty)";
  } else if constexpr (requires { value.text; }) {
    print(out, value.text);
  } else if constexpr (requires { value.code; }) {
    print(out, value.code);
  } else if constexpr (std::ranges::range<const Value>) {
    for (const auto& item : value) {
      print(out, item);
      out << "; ";
    }
  } else {
    out << (std::is_same_v<Value, std::nullopt_t> ? "(empty)" : "(a value)");
  }
}

}  // namespace testing

template <class Value>
  requires(!testing::Streamable<Value>)
struct boost::test_tools::tt_detail::print_log_value<Value> {
  void operator()(std::ostream& out, const Value& value) const { testing::print(out, value); }
};
