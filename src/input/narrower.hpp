#pragma once

#include <string>
#include <string_view>

#include "input/starts.hpp"

namespace denbun::input {

/// The second stage of a stream: turns its stretches of UTF-16 and UTF-32 into UTF-8, and passes the rest through.
class Narrower {
 public:
  /// Appends to `out`. Bytes that may begin a telegram of another width are held back unless `is_last`.
  void convert(std::string_view bytes, bool is_last, std::string& out);

 private:
  /// Each takes from `rest` until the width changes, and returns whether it did.
  bool pass_narrow(std::string_view& rest, bool is_last, std::string& out);
  bool convert_wide(std::string_view& rest, bool is_last, std::string& out);

  std::string held_;
  Width width_;
  bool is_at_start_ = true;
};

}  // namespace denbun::input
