// Reads one telegram.
#pragma once

#include <concepts>
#include <optional>
#include <string_view>
#include <vector>

#include <denbun/diagnostic.hpp>
#include <denbun/options.hpp>
#include <denbun/splitter.hpp>
#include <denbun/telegram.hpp>

namespace denbun {

/// What came of reading.
struct Result {
  /// After an error, what could be saved; see `Telegram::damage`.
  std::optional<Telegram> telegram;
  std::vector<Diagnostic> diagnostics;  ///< Warnings and errors.

  /// Whether there is a telegram and no error.
  [[nodiscard]] bool ok() const { return telegram && !has_error(diagnostics); }

  bool operator==(const Result&) const = default;
};

/// Reads one telegram: XML or code, in any encoding or framing of docs/input.md. Bad input is a
/// result, not an exception. Thread-safe; needs no set-up; touches no file and no network.
[[nodiscard]] DENBUN_API Result parse(std::string_view bytes, const Options& options = {});

/// The same for a piece from a `Splitter`. A piece of damaged gzip gives a damaged telegram.
// A template, so that `parse({pointer, size})` still means a string_view.
template <std::same_as<Piece> SplitterPiece>
[[nodiscard]] Result parse(const SplitterPiece& piece, Options options = {}) {
  options.failed_checksum |= piece.failed_checksum;
  return parse(std::string_view(piece.bytes), options);
}

}  // namespace denbun
