// Writes the model's values as the fields of the Python package's dataclasses. It is a private
// form, and no part of the C API.
//
// A key is a field's name. What is absent, empty or false is left out, and takes the field's
// default. An enumerator is its number, and a range one short text, so that Python can build each
// distinct one once.

#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include <denbun/tracker.hpp>

#include "json/writer.hpp"
#include "model/reach.hpp"
#include "support/text.hpp"

namespace denbun::c::typed {

class Fields {
 public:
  explicit Fields(json::Writer& out) : out_(out) {}

  template <class Value>
  void add(std::string_view name, const Value& value) {
    if (is_default(value)) return;
    out_.key(name);
    write(value);
  }

  /// A value that is there is written, even if it is empty or false.
  template <class Value>
  void add(std::string_view name, const std::optional<Value>& value) {
    if (!value) return;
    out_.key(name);
    write(*value);
  }

  /// A word that is not known is left out.
  template <class Enum>
  void add(std::string_view name, const Term<Enum>& term) {
    add(name, term.value);
  }

  template <class Enum>
  void add(std::string_view name, const std::optional<Term<Enum>>& term) {
    if (term) add(name, term->value);
  }

  template <class Named>
  void add_code_and_name(const Named& named) {
    out_.put("code", named.code);
    out_.put("name", named.name);
  }

  template <class Value>
  void write(const Value& value) {
    if constexpr (std::is_same_v<Value, bool>) {
      out_.boolean(value);
    } else if constexpr (std::is_enum_v<Value> || std::is_integral_v<Value>) {
      out_.number(std::to_string(static_cast<int>(value)));
    } else if constexpr (std::is_convertible_v<Value, std::string_view>) {
      out_.string(value);
    } else {
      out_.object([&] { describe(*this, value); });
    }
  }

  template <class Item>
  void write(const std::vector<Item>& items) {
    out_.array([&] {
      for (const Item& item : items) write(item);
    });
  }

  void write(std::uint64_t number) { out_.number(std::to_string(number)); }
  void write(std::chrono::hours span) { write(static_cast<int>(span.count())); }
  void write(double number) { out_.number(text::format_number(number)); }
  void write(const Decimal& number) { write(number.value); }
  void write(Time time) { out_.number(std::to_string(time.time_since_epoch().count())); }
  void write(const IntensityRange& range) { write_range(range, Intensity::seven); }
  void write(const LongPeriodRange& range) { write_range(range, LongPeriodClass::four); }

 private:
  template <class Value>
  static bool is_default(const Value& value) {
    if constexpr (std::is_same_v<Value, bool>) {
      return !value;
    } else if constexpr (requires { value.empty(); }) {
      return value.empty();
    } else {
      return false;
    }
  }

  /// `5-,,7`: the bounds, and the highest step that is not ruled out.
  template <class Scale>
  void write_range(const Range<Scale>& range, Scale top) {
    const auto word_of = [](std::optional<Scale> step) { return step ? to_string(*step) : ""; };
    std::string text(word_of(range.from.value));
    text += ',';
    text += word_of(range.to.value);
    text += ',';
    text += word_of(highest_reachable(range, top));
    out_.string(text);
  }

  json::Writer& out_;
};

// Each `describe` adds the fields of one class. These are the ones that several files need.
void describe(Fields& out, const CodeName& area);
void describe(Fields& out, const Point& point);
void describe(Fields& out, const Coordinate& coordinate);
void describe(Fields& out, const Header& header);
void describe(Fields& out, const Earthquake& earthquake);
void describe(Fields& out, const Eew& eew);
void describe(Fields& out, const EewRegion& region);
void describe(Fields& out, const EarthquakeReport& report);
void describe(Fields& out, const LongPeriodReport& report);
void describe(Fields& out, const EarthquakeActivity& activity);
void describe(Fields& out, const EarthquakeCounts& counts);
void describe(Fields& out, const Advisory& advisory);
void describe(Fields& out, const Tsunami& tsunami);
void describe(Fields& out, const TsunamiForecast& forecast);
void describe(Fields& out, const TsunamiHeight& height);
void describe(Fields& out, const HighestWave& wave);
void describe(Fields& out, const VolcanoReport& report);
void describe(Fields& out, const VolcanoKind& kind);
void describe(Fields& out, const AshWarning& warning);

}  // namespace denbun::c::typed
