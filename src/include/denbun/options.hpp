// The options and limits of reading.
#pragma once

#include <cstddef>

namespace denbun {

class CodeTables;

/// Bounds on one telegram. The defaults are far above anything JMA sends; see docs/limits.md.
struct Limits {
  std::size_t max_bytes = std::size_t{16} << 20U;  ///< After decompression.
  std::size_t max_depth = 64;                      ///< Of nested elements.
  std::size_t max_elements = 400'000;              ///< In all.
  std::size_t max_attributes = 64;       ///< On one element, namespace declarations included.
  std::size_t max_unknown_names = 1000;  ///< Different elements that no schema declares.
  std::size_t max_diagnostics = 200;     ///< Listed. One more then says how many were left out.

  bool operator==(const Limits&) const = default;
};

/// How to read.
struct Options {
  /// Refuse whatever fails the schemas. JMA's own early warnings fail them when they are final or
  /// their hypocentre is assumed, so use `as_issued` where a warning must get through.
  bool strict = false;
  Limits limits{};  ///< Bounds on the input.
  /// For code telegrams and `check`; null for the built-in tables. Not owned.
  const CodeTables* codes = nullptr;
  /// Xerces reads even plain documents. Slower, with the same results.
  bool forces_xerces = false;
  /// The bytes came from damaged gzip or a damaged archive, so mark them as damaged.
  bool failed_checksum = false;
  /// Read strictly, whatever `strict` says, but accept what `validate_as_issued` accepts.
  bool as_issued = false;
};

}  // namespace denbun
