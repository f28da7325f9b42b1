// Finds the telegrams under the paths that the user names.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include <denbun/splitter.hpp>

namespace denbun::cli {

/// What the files are to hold.
enum class Contents {
  telegrams,
  exact_telegrams,  ///< The bytes around each are kept, to be judged.
  json,             ///< Telegrams as lossless JSON.
};

/// One thing found under a path.
struct Item {
  enum class Kind { telegram, skipped, damaged, unreadable };

  Kind kind = Kind::telegram;
  std::string name;   ///< `file`, or `archive:member`.
  std::string bytes;  ///< The telegram, or the cause of the failure.
  std::size_t first_line = 1;
  std::string_view id = {};  ///< Of the failure.
  bool failed_checksum = false;

  /// The options to read the telegram with.
  [[nodiscard]] Options options(Options given) const {
    given.failed_checksum = failed_checksum;
    return given;
  }
};

/// Calls `emit` for each telegram under `paths`, in a fixed order, as soon as it has been read.
void walk(const std::vector<std::string>& paths, const Limits& limits, Contents contents,
          const std::function<void(Item)>& emit);

}  // namespace denbun::cli
