// Turns one telegram's bytes into its text.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include <denbun/options.hpp>

#include "support/findings.hpp"

namespace denbun {

/// Reading as issued is strict too, so that nobody who asks for the gate gets ordinary reading.
inline bool is_strict(const Options& options) { return options.strict || options.as_issued; }

}  // namespace denbun

namespace denbun::input {

/// A telegram's text: decompressed, in UTF-8, without its framing.
struct Source {
  std::string_view text;  ///< Points into the caller's bytes, or into `storage`.
  Position start;         ///< Where `text` begins in the file.
  bool is_code = false;
  std::unique_ptr<std::string> storage;
};

/// Empty, with an error that says what the bytes are, if they are no telegram. Unless strict, what
/// can be read of damaged gzip or a damaged encoding is given, with an error.
std::optional<Source> open(std::string_view bytes, const Options& options, Findings& findings);

}  // namespace denbun::input
