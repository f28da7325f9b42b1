// Inflates the gzip in a stream.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "input/gzip.hpp"

namespace denbun::input {

/// The first stage of a stream: inflates the gzip members in it, and passes the rest through.
class Unzipper {
 public:
  enum class Fault { none, cut, corrupt };

  struct Chunk {
    std::string_view bytes;     ///< Valid until the next call.
    Fault fault = Fault::none;  ///< Of the member that ends with these bytes.
  };

  void feed(std::string_view bytes);

  /// Frees the input if all of it has been given out. The last chunk is then void.
  void release();

  /// Empty if more is needed. It inflates all that it can, up to about `limit`, so that a checksum
  /// is seen in time.
  std::optional<Chunk> next(bool is_finished, std::size_t limit);

 private:
  /// Leaves `follows_member_` set if more is needed to see where the padding after a member ends.
  void pass_padding(bool is_finished);
  std::optional<Chunk> pass(bool is_finished);
  std::optional<Chunk> inflate(bool is_finished, std::size_t limit);
  /// Inflates the bytes up to `searched_`.
  Inflater::Status inflate_searched(std::size_t limit);
  Chunk abandon(Fault fault);

  /// Moves `searched_` to where another telegram or member begins, or may. Returns whether it
  /// surely does.
  bool search(bool is_finished);

  std::string buffer_;
  std::size_t begin_ = 0;
  std::size_t searched_ = 0;
  std::optional<Inflater> inflater_;  // Inside a member.
  bool is_skipping_ = false;          // The rest of a corrupt one.
  bool follows_member_ = false;
  std::string inflated_;

  /// A start inside a stored block, which is the member's own content unless the member then fails.
  struct Fallback {
    std::size_t offset = 0;
    std::size_t inflated = 0;
  };
  std::optional<Fallback> fallback_;
};

}  // namespace denbun::input
