// Checks that a fixed comment's sentences agree with its codes.
#pragma once

#include <algorithm>

#include <denbun/codes.hpp>
#include <denbun/telegram.hpp>

#include "support/text.hpp"

namespace denbun {

/// Whether the text has a key word of the code's sentence. The table's `parent` holds them; true if
/// it has none.
inline bool agrees_with_code(std::string_view sentences, std::string_view code,
                             const CodeTables& codes) {
  const std::string keys = codes.find("fixed_comment", code).value_or(CodeEntry{}).parent;
  return keys.empty() || std::ranges::any_of(text::words(keys), [&](std::string_view key) {
           return text::contains(sentences, key);
         });
}

/// Whether the text says what its codes do, and has no more lines than they account for.
inline bool agrees_with_codes(const FixedComment& comment, const CodeTables& codes) {
  std::ptrdiff_t lines = 0;
  for (const std::string& code : comment.codes) {
    if (!agrees_with_code(comment.text, code, codes)) return false;
    const bool has_several_lines = code >= "0121" && code <= "0131";  // The advice on tsunamis.
    lines += has_several_lines ? 4 : 1;
  }
  const auto has_text = [](std::string_view line) { return !text::trim(line).empty(); };
  return std::ranges::count_if(text::split(comment.text, '\n'), has_text) <= lines;
}

}  // namespace denbun
