// A telegram as JSON that keeps every element and attribute, and the way back. See
// docs/lossless.md.

#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <denbun/diagnostic.hpp>
#include <denbun/json.hpp>
#include <denbun/options.hpp>
#include <denbun/validate.hpp>

namespace denbun {

/// What came of converting.
struct Conversion {
  std::optional<std::string> text;      ///< UTF-8, with no line break at the end.
  std::vector<Diagnostic> diagnostics;  ///< Warnings and errors.

  /// Whether there is a text and no error.
  [[nodiscard]] bool ok() const { return text && !has_error(diagnostics); }

  bool operator==(const Conversion&) const = default;
};

/// One XML telegram as JSON in the shape of `schemas`. A damaged one gives what is whole, with the
/// key `_damage`. Thread-safe. Bad input is a result, not an exception.
[[nodiscard]] DENBUN_API Conversion to_lossless_json(std::string_view bytes,
                                                     const Schemas& schemas = {},
                                                     const Options& options = {},
                                                     JsonStyle style = JsonStyle::compact);

/// That JSON as an XML telegram. There is a text only if `schemas` find it valid. A diagnostic's
/// `path` is a JSON path.
[[nodiscard]] DENBUN_API Conversion from_lossless_json(std::string_view json,
                                                       const Schemas& schemas = {},
                                                       const Limits& limits = {},
                                                       JsonStyle style = JsonStyle::compact);

/// A JSON Schema (draft 7) of that JSON.
[[nodiscard]] DENBUN_API std::string lossless_json_schema(const Schemas& schemas = {});

}  // namespace denbun
