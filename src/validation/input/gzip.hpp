// Inflates gzip. Every reader of gzip in denbun goes through `Inflater`.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

struct z_stream_s;

namespace denbun::input {

constexpr bool is_gzip(std::string_view bytes) { return bytes.starts_with("\x1F\x8B"); }

/// zlib, on one gzip member at a time.
class Inflater {
 public:
  enum class Status { wants_input, full, ended, corrupt };

  Inflater();
  Inflater(const Inflater& other);
  Inflater& operator=(const Inflater& other);
  ~Inflater();

  /// Takes from `in` and appends to `out`, until `out` is larger than `limit`. After `ended`, the
  /// next member begins.
  Status inflate(std::string_view& in, std::string& out, std::size_t limit);

  /// Whether the next byte is in a block that is not compressed.
  [[nodiscard]] bool is_in_stored_block() const;

  /// After `corrupt`: whether `rest` begins with the length that the member must have had.
  [[nodiscard]] bool has_length(std::string_view rest) const;

 private:
  std::unique_ptr<z_stream_s> zlib_;
};

/// Inflates a series of gzip members, and passes the padding between them.
class GzipReader {
 public:
  /// As `Inflater::inflate`, but `ended` means that no further member begins in `in`.
  Inflater::Status read(std::string_view& in, std::string& out, std::size_t limit);

 private:
  Inflater inflater_;
  bool is_in_member_ = false;
};

struct Gunzipped {
  std::string bytes;  ///< As far as they go.
  bool is_sound = false;
  std::string_view trailing;  ///< What follows the last member and its padding.
};

/// Stops soon after the output passes `limit`.
Gunzipped gunzip(std::string_view bytes, std::size_t limit);

/// Past the line breaks and zero bytes that may follow a member.
std::string_view skip_padding(std::string_view bytes);

}  // namespace denbun::input
