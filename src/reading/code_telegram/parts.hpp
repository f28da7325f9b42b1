// Cuts a code telegram into words.
#pragma once

#include <string_view>
#include <vector>

namespace denbun::code {

/// A code telegram's text cut into words, with the parts of a multi-part one joined. All of it
/// points into the text.
struct SplitText {
  std::vector<std::string_view> words;  ///< Before `9999`.
  std::string_view prose;               ///< Between `9999` and `=`.
  std::string_view end;                 ///< Empty, at the place where the words end.
  std::string_view after;               ///< What follows the telegram.
  bool is_cut = false;                  ///< It lacks its `9999` or its `=`.
  bool lacks_parts = false;
};

SplitText split_into_words(std::string_view text);

}  // namespace denbun::code
