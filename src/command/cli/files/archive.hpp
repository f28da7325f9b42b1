// Reads zip and tar archives, and bzip2, xz and zstd data.

#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "cli/files/stream.hpp"

namespace denbun::cli {

/// Whether `head` begins bzip2, xz or zstd data.
bool is_compressed(std::string_view head);

/// The name of the format, if `head` begins data that is packed in a way that denbun cannot read.
std::optional<std::string_view> unsupported_packing(std::string_view head);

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
