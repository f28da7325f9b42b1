// Recognises the start of a telegram, in any form and encoding. A stream is cut at these whatever
// came before, so that junk or a broken telegram cannot hide the next one.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace denbun::input {

/// `maybe` when the bytes end before they tell.
enum class Match { no, maybe, yes };

/// The code units of an encoding.
struct Width {
  std::size_t bytes = 1;
  bool is_big_endian = false;

  [[nodiscard]] char32_t unit(std::string_view from) const;
  bool operator==(const Width&) const = default;
};

/// `<?xml `, or a start tag of `Report`.
Match match_xml_start(std::string_view text);

/// `aa bb nn yymmddhhmmss Cnf`.
Match match_code_start(std::string_view text);

/// Either, in that width. A wide text may begin with a byte-order mark.
Match match_start(std::string_view bytes, Width width);

/// The width in which a start matches best.
struct WidthMatch {
  Match match = Match::no;
  Width width;
};
WidthMatch match_any_start(std::string_view bytes, std::optional<Width> except = std::nullopt);

/// The offset of the first code telegram at or after `from`, or `npos`.
std::size_t find_code_start(std::string_view text, std::size_t from);

/// What a code telegram's first line says of its parts.
struct PartLabel {
  std::string header;  ///< The same in every part.
  int left = 1;        ///< Counting this one.
  bool ends_code = true;
};

/// Empty unless `text` begins with a sound first line.
std::optional<PartLabel> part_label(std::string_view text);

}  // namespace denbun::input
