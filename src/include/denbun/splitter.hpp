#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include <denbun/export.hpp>
#include <denbun/options.hpp>

namespace denbun {

/// One telegram cut from a stream.
struct Piece {
  std::string bytes;           ///< With its framing; hand it to `parse`.
  std::size_t first_line = 1;  ///< The stream's line that `bytes` begins on.
};

/// Whether `head`, the first 4 kB or all of some uncompressed bytes, begins as a telegram does.
[[nodiscard]] DENBUN_API bool looks_like_telegram(std::string_view head);

/// Cuts a stream or a file of several telegrams, XML or code, into single ones as soon as each ends.
/// Bytes that are no telegram come out as pieces too, so that `parse` can say what they are.
class DENBUN_API Splitter {
 public:
  /// A telegram over `limits.max_bytes` comes out cut short, still too large to parse; its rest is dropped.
  explicit Splitter(const Limits& limits = {}) : max_bytes_(limits.max_bytes) {}

  /// Adds the next bytes of the stream.
  void feed(std::string_view bytes);

  /// Says that the stream has ended, so that `next` gives what is left.
  void finish() { is_finished_ = true; }

  /// The next whole telegram, or empty if more bytes are needed.
  [[nodiscard]] std::optional<Piece> next();

 private:
  enum class State { start, text, xml, opaque };

  std::optional<std::size_t> find_end();
  std::optional<std::size_t> scan_xml(std::string_view pending);
  std::optional<std::size_t> scan_text(std::string_view pending);
  Piece take(std::size_t size);

  std::size_t max_bytes_;
  std::string buffer_;
  std::size_t begin_ = 0;    // Of the pending telegram, in buffer_.
  std::size_t scanned_ = 0;  // From begin_.
  std::size_t line_ = 1;
  std::string_view awaited_;  // What closes the comment or the like that is open.
  State state_ = State::start;
  bool has_opened_ = false;  // The root element, or a code telegram's text, has begun.
  bool has_given_ = false;
  bool is_dropping_ = false;
  bool is_finished_ = false;
};

}  // namespace denbun
