// Streams of bytes: from a descriptor, read ahead, and through gzip.
#pragma once

#include <exception>
#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>

namespace denbun::cli {

/// Gives the next bytes as soon as there are any, valid until the next call; nothing at the end.
using Stream = std::function<std::string_view()>;

/// The system could not read: exit 2.
struct ReadFailure : std::runtime_error {
  using runtime_error::runtime_error;
};

/// The bytes were read, but their compression or archive is broken: exit 1.
struct Damaged : std::runtime_error {
  Damaged(std::string_view diagnostic_id, const std::string& message)
      : runtime_error(message), id(diagnostic_id) {}
  std::string_view id;
};

Stream descriptor_stream(int descriptor, std::size_t block_size = 65536);

/// Reads the start of a stream ahead, and then gives the whole stream. Damage that it meets while
/// reading ahead is thrown once the bytes before it have been given.
class ReadAhead {
 public:
  /// Reads until it has `wanted` bytes, or the stream ends. `source` must outlive it.
  ReadAhead(const Stream& source, std::size_t wanted);
  ReadAhead(const ReadAhead&) = delete;
  ReadAhead& operator=(const ReadAhead&) = delete;

  /// Valid until the stream is read past it.
  [[nodiscard]] std::string_view head() const { return head_; }
  [[nodiscard]] bool has_failed() const { return failure_ != nullptr; }
  void throw_if_failed() const;

  std::string_view operator()();

 private:
  const Stream& source_;
  std::string gathered_;
  std::string_view head_;  // In `gathered_`, or in the source's own block.
  std::exception_ptr failure_;
  bool is_at_end_ = false;
  bool has_given_head_ = false;
};

/// Unlike libarchive's filter, this verifies each member's checksum.
Stream gunzipped(Stream compressed);

/// Whether any gzip member of the stream is corrupt. One that is only cut off is not.
bool fails_checksum(Stream compressed);

}  // namespace denbun::cli
