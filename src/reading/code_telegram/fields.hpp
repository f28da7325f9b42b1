// Reads the words of a code telegram as named fields.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <denbun/codes.hpp>
#include <denbun/values.hpp>

#include "code_telegram/parts.hpp"
#include "input/source.hpp"

namespace denbun::code {

/// One word of a code telegram.
struct Field {
  std::string_view text;  ///< Points into the source. Empty if the field is lost.
  std::string_view name;  ///< For messages.

  [[nodiscard]] bool is_lost() const { return text.empty(); }

  /// Slashes alone mean unknown, unset or cancelled. What is lost is unknown too.
  [[nodiscard]] bool is_unset() const { return text.find_first_not_of('/') == text.npos; }

  [[nodiscard]] Field part(std::size_t offset, std::size_t size, std::string_view part_name) const {
    return {is_lost() ? text : text.substr(offset, size), part_name};
  }
};

/// What a field must look like.
struct Layout {
  std::string_view name;
  std::string_view shapes;  ///< As for `has_any_shape`.
  std::string_view expected;
};

/// Whether `text` has one of `shapes`, which `|` separates. support/shape.hpp has the notation.
bool has_any_shape(std::string_view text, std::string_view shapes);

/// Takes a code telegram's words in turn, and reports on them by name and position.
class Fields {
 public:
  Fields(const input::Source& source, const SplitText& split, const CodeTables& codes,
         Findings& findings)
      : source_(source), split_(split), codes_(codes), findings_(findings) {}

  /// A word that has not been taken; empty past the end.
  [[nodiscard]] std::string_view peek(std::size_t ahead = 0) const;

  /// Whether the words have run out because the rest did not arrive, which is reported once.
  [[nodiscard]] bool is_at_cut() const {
    return (split_.is_cut || split_.lacks_parts) && peek().empty();
  }

  /// Takes `count` words, and gives a field for each layout. One that is bad, missing or in doubt
  /// is reported and lost.
  std::vector<Field> take(std::span<const Layout> layouts, std::size_t count);

  /// Takes the next word if it has one of `shapes`.
  bool accept(std::string_view shapes);

  /// Reports an error.
  void reject(const Field& field, std::string_view expected, std::string_view id = "code.field");
  /// Warns of a value that has no known meaning, and that is kept as text.
  void warn_unknown(const Field& field, std::string_view what);
  void reject_missing(std::string_view name, std::string_view expected);
  void report(Severity severity, std::string_view id, const Field& field, std::string_view message);

  /// The name is empty for a code that the table lacks. That gives a warning if the table is there
  /// at all.
  CodeName named(const Field& code, std::string_view table);

  [[nodiscard]] const CodeTables& codes() const { return codes_; }

  /// `yymmddhhmmss` in Japan time, in the years 2000 to 2099.
  std::optional<Time> date_time(const Field& field);

  /// `hhmmss` in Japan time, on whichever day brings it nearest to `near`.
  std::optional<Time> time_of_day(const Field& field, Time near);

 private:
  const input::Source& source_;
  const SplitText& split_;
  const CodeTables& codes_;
  Findings& findings_;
  std::size_t next_ = 0;
};

}  // namespace denbun::code
