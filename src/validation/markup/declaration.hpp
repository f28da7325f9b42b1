// Reads the XML declaration, `<?xml version="1.0" encoding="UTF-8"?>`.

#pragma once

#include <optional>
#include <string_view>

namespace denbun::markup {

/// Each part points into the text. A value that is not given is empty.
struct Declaration {
  std::string_view bytes;
  std::string_view version = {};
  std::string_view encoding = {};
  std::string_view standalone = {};
  bool is_well_formed = false;  ///< By XML 1.0, 2.8 and 4.3.3.
};

/// Empty unless `text` begins with a declaration that closes.
std::optional<Declaration> read_declaration(std::string_view text);

/// Whether it begins with one that cannot close, whatever follows.
bool begins_with_broken_declaration(std::string_view text);

}  // namespace denbun::markup
