// Cuts a stream into telegrams.
#pragma once

#include <chrono>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include <denbun/export.hpp>
#include <denbun/options.hpp>

namespace denbun {

/// One telegram cut from a stream.
struct Piece {
  std::string bytes;           ///< As they stood in the stream, unzipped.
  std::size_t first_line = 1;  ///< The stream's line that `bytes` begins on.
  /// It came from damaged gzip. `parse(piece)` then marks the telegram as damaged.
  bool failed_checksum = false;

  bool operator==(const Piece&) const = default;
};

/// What a `Splitter` does with the bytes around a telegram.
enum class Framing {
  forgiving,  ///< It drops control characters and relays' markers after a telegram.
  /// It keeps all but line breaks and comments between telegrams, so that `validate` can judge the
  /// rest.
  exact,
};

/// Whether `head`, the first 4 kB or all of some uncompressed bytes, begins as a telegram does.
[[nodiscard]] DENBUN_API bool looks_like_telegram(std::string_view head);

/// Cuts a stream or a file of several telegrams, XML or code, into single ones as soon as each
/// ends. gzip, UTF-16 and plain text may be mixed. Bytes that are no telegram come out as pieces
/// too, so that `parse` can say what they are. Each part of a multi-part code telegram comes out at
/// once, joined to the parts before it.
class DENBUN_API Splitter {
 public:
  /// The clock of `deadline`.
  using Clock = std::chrono::steady_clock;

  /// A telegram over `limits.max_bytes` comes out cut short, still too large to parse; its rest is
  /// dropped.
  explicit Splitter(const Limits& limits = {});
  /// The same, with a choice of framing.
  Splitter(const Limits& limits, Framing framing);
  /// A copy goes on from the same place.
  Splitter(const Splitter& other);
  /// Likewise.
  Splitter& operator=(const Splitter& other);
  /// Takes over the stream. `other` is left empty, with its limits and framing.
  Splitter(Splitter&& other) noexcept;
  /// Likewise.
  Splitter& operator=(Splitter&& other) noexcept;
  /// What was not taken is lost.
  ~Splitter();

  /// Adds the next bytes of the stream. Once a finished stream has been taken whole, they begin
  /// another.
  void feed(std::string_view bytes);

  /// Says that the stream has ended, so that `next` gives what is left.
  void finish();

  /// The next whole telegram, or empty if more bytes are needed.
  [[nodiscard]] std::optional<Piece> next();

  /// Set when `next` has held a whole telegram back, since the XML before it may be quoting it. On
  /// a live stream, call `next` again at this time even if no more bytes have come. See
  /// docs/input.md.
  [[nodiscard]] std::optional<Clock::time_point> deadline() const;

 private:
  struct State;
  State& state();

  std::size_t max_bytes_;
  Framing framing_;
  std::unique_ptr<State> state_;  // Null until it is used, and after a move.
};

/// The enumerator's name.
DENBUN_API std::string_view to_string(Framing framing);

}  // namespace denbun
