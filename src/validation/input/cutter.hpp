// The third stage of a stream: holds its text, and cuts a piece off wherever the framer finds an
// end.

#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include <denbun/splitter.hpp>

#include "input/framer.hpp"

namespace denbun::input {

class Cutter {
 public:
  /// A whole telegram that stays in until more text shows how to cut it.
  struct Held {
    std::string_view text;    ///< From the start of the piece.
    std::size_t cut = 0;      ///< Where `release` would cut.
    std::uint64_t place = 0;  ///< The same, in the stream.
    /// It begins at `cut`. Otherwise it ends there, and what follows it is awaited.
    bool is_in_open_xml = true;
  };

  Cutter(std::size_t max_bytes, Framing framing) : max_bytes_(max_bytes), framing_(framing) {}

  /// Append the next text to this.
  std::string& text();

  /// With `is_last`, what is left comes out too. Comments between telegrams never do.
  std::optional<Piece> next(bool is_last);

  /// After `next` has given nothing.
  [[nodiscard]] std::optional<Held> held() const;

  /// Makes `next` cut for what is held.
  void release() { is_released_ = true; }

  /// Whether nothing is left that would come out.
  [[nodiscard]] bool is_spent() const { return is_leftover(pending()); }

  [[nodiscard]] std::size_t line() const { return line_; }

  /// How many bytes of the stream lie before the next piece.
  [[nodiscard]] std::uint64_t place() const { return place_; }

 private:
  [[nodiscard]] std::string_view pending() const {
    return std::string_view(buffer_).substr(begin_);
  }
  [[nodiscard]] bool is_leftover(std::string_view rest) const;
  std::optional<std::size_t> find_end(bool is_last);
  [[nodiscard]] std::optional<std::size_t> with_tail(std::size_t end, bool is_last) const;
  Piece cut(std::size_t end);
  std::optional<Piece> drop_excess();
  Piece take(std::size_t size);

  std::size_t max_bytes_;
  Framing framing_;
  std::string buffer_;
  std::size_t begin_ = 0;  // Of the pending piece, in buffer_.
  std::uint64_t place_ = 0;
  std::size_t line_ = 1;
  bool follows_code_ = false;
  // Bytes that were scanned past a suspect and must be scanned again, less a credit for each byte
  // that is taken. `find_end` keeps this within a budget.
  std::size_t scanned_in_vain_ = 0;

  // Of the pending piece.
  Framer framer_;
  std::size_t shown_ = 0;  // How much of it the framer has seen.
  std::optional<std::size_t> end_;
  bool is_released_ = false;
  bool is_dropping_ = false;
};

}  // namespace denbun::input
