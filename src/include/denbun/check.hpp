// Checks a telegram against the rules of JMA's manual.
#pragma once

#include <concepts>
#include <string>
#include <string_view>
#include <vector>

#include <denbun/parse.hpp>

namespace denbun {

/// A statement of JMA's manual or data dictionary that the schemas do not check.
struct RuleInfo {
  std::string id;                       ///< Stable; the id of its diagnostics.
  Severity severity = Severity::error;  ///< An error when a reader would be misled.
  std::string section;                  ///< Where JMA states it.
  std::string summary;                  ///< What must hold.

  bool operator==(const RuleInfo&) const = default;
};

/// Every rule, by family.
[[nodiscard]] DENBUN_API std::vector<RuleInfo> rules();

/// Reads as `parse` does, then adds a diagnostic for each breach of a rule. The telegram is kept
/// either way.
[[nodiscard]] DENBUN_API Result check(std::string_view bytes, const Options& options = {});

/// The same for a piece from a `Splitter`. A piece of damaged gzip gives a damaged telegram.
template <std::same_as<Piece> SplitterPiece>
[[nodiscard]] Result check(const SplitterPiece& piece, Options options = {}) {
  options.failed_checksum |= piece.failed_checksum;
  return check(std::string_view(piece.bytes), options);
}

}  // namespace denbun
