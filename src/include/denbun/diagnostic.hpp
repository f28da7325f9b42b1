// What denbun says about a fault in a telegram.
#pragma once

#include <cstddef>
#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

#include <denbun/export.hpp>

namespace denbun {

/// How much a diagnostic matters.
enum class Severity {
  warning,  ///< The result is usable.
  error,    ///< The telegram, or a part of it, must not be relied on.
};

/// A fault or an oddity in a telegram, with its place and cause.
struct Diagnostic {
  Severity severity = Severity::error;  ///< Warning or error.
  std::string id;          ///< Stable, such as `schema.order`; see docs/diagnostics.md.
  std::size_t line = 1;    ///< From 1.
  std::size_t column = 1;  ///< From 1, in characters.
  std::string path;  ///< Such as `/Report/Body/Earthquake[2]`; a field name in code telegrams.
  /// One line of English, free of control characters. Its wording may change.
  std::string message;

  bool operator==(const Diagnostic&) const = default;
};

/// Whether any of them is an error.
DENBUN_API bool has_error(const std::vector<Diagnostic>& diagnostics);

/// `line:column: error: message (at path) [id]`.
DENBUN_API std::string to_string(const Diagnostic& diagnostic);

/// Writes `to_string(diagnostic)`.
DENBUN_API std::ostream& operator<<(std::ostream& out, const Diagnostic& diagnostic);

/// The enumerator's name.
DENBUN_API std::string_view to_string(Severity severity);

}  // namespace denbun
