#pragma once

#include <optional>
#include <string>
#include <string_view>

#include <denbun/splitter.hpp>

namespace denbun::input {

/// The third stage of a stream: cuts text at the end of each telegram, and at the start of the next in any case.
class Cutter {
 public:
  explicit Cutter(std::size_t max_bytes) : max_bytes_(max_bytes) {}

  /// Append the next text to this.
  std::string& text();

  /// With `is_last`, what is left comes out too. Framing and comments between telegrams never do.
  std::optional<Piece> next(bool is_last);

  /// Whether only framing is left.
  [[nodiscard]] bool is_spent() const;

  [[nodiscard]] std::size_t line() const { return line_; }

 private:
  enum class State { outside, prolog, xml, code };

  std::optional<std::size_t> find_cut(bool is_last);
  std::optional<std::size_t> at_tag(std::string_view pending);
  std::optional<std::size_t> at_code_start(std::string_view pending, std::size_t start);
  Piece take(std::size_t size);

  std::size_t max_bytes_;
  std::string buffer_;
  std::size_t begin_ = 0;    // Of the pending piece, in buffer_.
  std::size_t scanned_ = 0;  // From begin_.
  std::size_t line_ = 1;
  std::string_view awaited_;  // What closes the comment, the CDATA section or the last tag that is open.
  State state_ = State::outside;
  bool is_dropping_ = false;
};

}  // namespace denbun::input
