// A small layer over RapidJSON's writer.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "json/rapidjson.hpp"
#include "support/text.hpp"

namespace denbun::json {

/// RapidJSON's writer, made quicker: it copies a string whole if nothing in it needs an escape.
class QuickWriter : public rapidjson::Writer<rapidjson::StringBuffer> {
 public:
  using Writer::Writer;

  /// A key or a value.
  [[gnu::noinline]] void write_string(std::string_view text) {
    unsigned char needs_escape = 0;  // The loop has no branch, so that it becomes vector code.
    for (const char c : text)
      needs_escape |= static_cast<unsigned char>((static_cast<unsigned char>(c) < ' ') |
                                                 (c == '"') | (c == '\\'));
    if (needs_escape != 0) {
      String(text.data(), static_cast<rapidjson::SizeType>(text.size()));
      return;
    }
    Prefix(rapidjson::kStringType);
    char* const quoted = os_->Push(text.size() + 2);
    quoted[0] = '"';
    text.copy(quoted + 1, text.size());
    quoted[text.size() + 1] = '"';
  }
};

/// Writes JSON. Objects and arrays nest by callback, so that the code has the shape of the output.
class Writer {
 public:
  Writer() = default;

  /// In a damaged telegram, text that is lost is empty in the model, and is written as null.
  explicit Writer(bool is_damaged) : is_damaged_(is_damaged) {}

  [[nodiscard]] bool is_damaged() const { return is_damaged_; }

  /// Names the value that is written next.
  Writer& key(std::string_view name) {
    out_.write_string(name);
    return *this;
  }

  void string(std::string_view value) {
    if (value.empty() && is_damaged_) return null();
    out_.write_string(value);
  }
  void boolean(bool value) { out_.Bool(value); }
  void null() { out_.Null(); }
  void number(std::string_view digits) {
    out_.RawValue(digits.data(), digits.size(), rapidjson::kNumberType);
  }

  /// An object that is JSON already.
  void raw(std::string_view object) {
    out_.RawValue(object.data(), object.size(), rapidjson::kObjectType);
  }

  void put(std::string_view name, std::string_view value) { key(name).string(value); }

  /// Null when empty.
  void put_or_null(std::string_view name, std::string_view value) {
    if (value.empty()) return key(name).null();
    put(name, value);
  }

  /// Left out when absent or empty.
  void put_if(std::string_view name, const std::optional<std::string>& value) {
    if (value && !value->empty()) put(name, *value);
  }

  template <class Members>
  void object(Members write_members) {
    out_.StartObject();
    write_members();
    out_.EndObject();
  }

  template <class Items>
  void array(Items write_items) {
    out_.StartArray();
    write_items();
    out_.EndArray();
  }

  /// An array with one object for each item.
  template <class Range, class Members>
  void objects(const Range& items, Members write_members) {
    array([&] {
      for (const auto& item : items) object([&] { write_members(item); });
    });
  }

  template <class Range>
  void strings(const Range& items) {
    array([&] {
      for (const auto& item : items) string(item);
    });
  }

  [[nodiscard]] std::size_t size() const { return buffer_.GetSize(); }

  /// The JSON, with DEL and the C1 controls escaped too: JSON allows them raw, but terminals obey
  /// them.
  [[nodiscard]] std::string text() const {
    const std::string_view raw(buffer_.GetString(), buffer_.GetSize());
    std::string safe;
    safe.reserve(raw.size() + 1);  // Callers add a line break.
    const bool may_have_controls = raw.find('\x7F') != raw.npos || raw.find('\xC2') != raw.npos;
    if (!may_have_controls) {
      safe += raw;
      return safe;
    }
    for (std::size_t i = 0; i < raw.size(); ++i) {
      const bool is_c1 = denbun::text::begins_with_c1_control(raw.substr(i));
      if (is_c1) ++i;  // Its second byte is its code.
      if (is_c1 || raw[i] == '\x7F') {
        constexpr std::string_view hex = "0123456789ABCDEF";
        const unsigned code = static_cast<unsigned char>(raw[i]);
        safe += {'\\', 'u', '0', '0', hex[code >> 4U], hex[code & 0xFU]};
      } else {
        safe += raw[i];
      }
    }
    return safe;
  }

 private:
  bool is_damaged_ = false;
  rapidjson::StringBuffer buffer_;
  QuickWriter out_{buffer_};
};

}  // namespace denbun::json
