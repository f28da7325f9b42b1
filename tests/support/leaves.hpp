#pragma once

#include <boost/preprocessor/repetition/enum_params.hpp>
#include <boost/preprocessor/repetition/repeat_from_to.hpp>

#include "support/support.hpp"

namespace testing {

/// Every value that a model holds, in order. It walks the structs by structured bindings, so it
/// misses no field.
class Leaves {
 public:
  Strings values;

  explicit Leaves(const denbun::Telegram& telegram) {
    using namespace denbun;
    add_all(telegram.header, telegram.text, telegram.next_advisory, telegram.comments);
    add_body<Eew, EarthquakeReport, LongPeriodReport, EarthquakeActivity, EarthquakeCounts,
             Advisory, Tsunami, VolcanoReport, AshWarning>(telegram);
  }

 private:
  struct Anything {
    template <class T>
    operator T() const;
  };

  template <class T, class... Fields>
  static constexpr std::size_t count_fields() {
    if constexpr (requires { T{Fields{}..., Anything{}}; }) {
      return count_fields<T, Fields..., Anything>();
    } else {
      return sizeof...(Fields);
    }
  }

  template <class... Body>
  void add_body(const denbun::Telegram& telegram) {
    ((telegram.as<Body>() != nullptr ? add(*telegram.as<Body>()) : void()), ...);
  }

  template <class... Values>
  void add_all(const Values&... all) {
    (add(all), ...);
  }

  void add(const std::string& text) { values.push_back(text); }
  void add(denbun::Time time) { values.push_back(denbun::to_utc_string(time)); }
  void add(std::chrono::hours hours) { add(hours.count()); }
  void add(std::uint64_t) {}  // The digest, which any change at all would alter.

  template <class T>
  void add(const std::optional<T>& value) {
    value ? add(*value) : void(values.emplace_back("(none)"));
  }

  template <class T>
  void add(const std::vector<T>& items) {
    for (const T& item : items) add(item);
  }

  template <class T>
  void add(const T& value) {
    if constexpr (std::is_enum_v<T> || std::is_same_v<T, bool>) {
      values.push_back("(" + std::to_string(static_cast<int>(value)) + ")");
    } else if constexpr (std::is_arithmetic_v<T>) {
      values.push_back(std::to_string(value));
    } else {
      static_assert(count_fields<T>() > 0 && count_fields<T>() < 24);
#define ADD_FIELDS(z, count, unused)                          \
  if constexpr (count_fields<T>() == (count)) {               \
    const auto& [BOOST_PP_ENUM_PARAMS(count, field)] = value; \
    add_all(BOOST_PP_ENUM_PARAMS(count, field));              \
  }
      BOOST_PP_REPEAT_FROM_TO(1, 24, ADD_FIELDS, ~)
#undef ADD_FIELDS
    }
  }
};

}  // namespace testing
