// Turns one telegram's bytes into its text.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include <denbun/options.hpp>

#include "support/findings.hpp"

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
