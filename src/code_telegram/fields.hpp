#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include <denbun/codes.hpp>
#include <denbun/values.hpp>

#include "input/source.hpp"

namespace denbun::code {

/// One word of a code telegram.
struct Field {
  std::string_view text;  ///< Points into the source.
  std::string_view name;  ///< For messages.

  /// Slashes alone mean unknown, unset or cancelled.
  [[nodiscard]] bool is_unset() const { return text.find_first_not_of('/') == text.npos; }
  [[nodiscard]] Field part(std::size_t offset, std::size_t size, std::string_view part_name) const {
    return {text.substr(offset, size), part_name};
  }
};

/// Thrown once the error has been reported.
struct Malformed {};

/// Whether `text` has `shape`, in which `#` is a digit, `?` a digit or a slash, `@` a digit or a capital,
/// `*` anything, and any other character itself.
bool has_shape(std::string_view text, std::string_view shape);

/// Takes a code telegram's words in turn, and reports on them by name and position.
class Fields {
 public:
  Fields(const input::Source& source, const CodeTables& codes, Findings& findings);

  /// The next word; empty at the end.
  [[nodiscard]] std::string_view peek() const { return next_; }

  /// The next word, which must have `shape`.
  Field take(std::string_view name, std::string_view shape, std::string_view expected);

  /// The same, but slashes of that length will do too.
  Field take_or_unset(std::string_view name, std::string_view shape, std::string_view expected);

  /// Takes the next word if it is `marker`.
  bool accept(std::string_view marker);

  /// Everything not yet taken.
  [[nodiscard]] std::string_view rest() const;

  [[noreturn]] void fail(const Field& field, std::string_view expected, std::string_view id = "code.field");
  void report(Severity severity, std::string_view id, const Field& field, std::string_view message);

  /// The name is empty for a code that the table lacks. That gives a warning if the table is there at all.
  CodeName named(const Field& code, std::string_view table);

  [[nodiscard]] const CodeTables& codes() const { return codes_; }

  /// `yymmddhhmmss` in Japan time, in the years 2000 to 2099.
  Time date_time(const Field& field);

  /// `hhmmss` in Japan time, on whichever day brings it nearest to `near`.
  Time time_of_day(const Field& field, Time near);

 private:
  void advance();

  const input::Source& source_;
  const CodeTables& codes_;
  Findings& findings_;
  std::string_view next_;
};

}  // namespace denbun::code
