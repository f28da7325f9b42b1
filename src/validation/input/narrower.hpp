// Converts the UTF-16 and UTF-32 in a stream to UTF-8.
#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>

#include "input/starts.hpp"

namespace denbun::input {

/// The second stage of a stream: turns its stretches of UTF-16 and UTF-32 into UTF-8, and passes
/// the rest through.
class Narrower {
 public:
  /// Appends to `out`. Bytes that may begin a telegram of another width are held back unless
  /// `is_last`.
  void convert(std::string_view bytes, bool is_last, std::string& out);

  /// A piece that was wide is UTF-8 now, so a declaration that was true is changed to say that.
  /// `place` is where the piece begins in the output, and never goes back.
  void relabel(std::string& piece, std::uint64_t place);

 private:
  /// From `place` in the output on, the input had this width.
  struct Stretch {
    std::uint64_t place = 0;
    Width width;
  };

  /// Each takes from `rest` until the width changes, and returns whether it did.
  bool pass_narrow(std::string_view& rest, bool is_last, std::string& out);
  bool convert_wide(std::string_view& rest, bool is_last, std::string& out);

  Match switch_width(std::string_view& rest, bool may_wait);

  std::string held_;
  Width width_;
  bool is_at_start_ = true;
  std::uint64_t written_ = 0;
  std::deque<Stretch> stretches_;
};

}  // namespace denbun::input
