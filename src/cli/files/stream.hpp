#pragma once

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

/// `head`, and then `rest`. Both must outlive the result.
Stream resumed(std::string_view head, const Stream& rest);

/// Unlike libarchive's filter, this verifies each member's checksum.
Stream gunzipped(Stream compressed);

/// Whether `head` begins bzip2, xz or zstd data.
bool is_compressed(std::string_view head);

/// Whether it begins a zip or tar archive.
bool is_archive(std::string_view head);

/// A regular file in an archive.
struct Member {
  std::string name;  ///< Empty for data that is only compressed.
  int layers = 0;    ///< Of compression and archiving that were taken off it.
};

/// Calls `visit` for each member, and `report` for damage that it can read past. `seekable` is the
/// archive's own descriptor, or -1.
void for_each_member(const Stream& stream, int seekable,
                     const std::function<void(const Member&, const Stream&)>& visit,
                     const std::function<void(const Damaged&)>& report);

}  // namespace denbun::cli
