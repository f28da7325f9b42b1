// Walks folders in a fixed order.
#include "cli/files/walk.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <vector>

#include "cli/files/unpack.hpp"

namespace denbun::cli {
namespace {

namespace fs = std::filesystem;

void read_path(const fs::path& path, bool is_named, Unpacker& unpacker);

void read_folder(const fs::path& folder, Unpacker& unpacker) {
  std::error_code error;
  std::vector<fs::path> entries;
  for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
       entry.increment(error))
    entries.push_back(entry->path());
  if (error) unpacker.fail(folder.string(), error.message());
  std::ranges::sort(entries);
  for (const fs::path& entry : entries) read_path(entry, false, unpacker);
}

void read_path(const fs::path& path, bool is_named, Unpacker& unpacker) {
  std::error_code error;
  const fs::file_status status = fs::status(path, error);
  if (error) return unpacker.fail(path.string(), error.message());
  // Links to folders are followed only when named, so that there can be no cycle.
  if (fs::is_directory(status)) {
    const bool is_link = fs::is_symlink(path, error);
    if (is_named || !is_link) return read_folder(path, unpacker);
  }
  if (!is_named && !fs::is_regular_file(status)) return unpacker.skip(path.string());

  const int descriptor = ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) return unpacker.fail(path.string(), std::generic_category().message(errno));
  unpacker.read(path.string(), is_named, descriptor);
  ::close(descriptor);
}

}  // namespace

void walk(const std::vector<std::string>& paths, const Limits& limits, Contents contents,
          const std::function<void(Item)>& emit) {
  Unpacker unpacker(limits, contents, emit);
  for (const std::string& path : paths) {
    if (path == "-") {
      unpacker.read(path, true, STDIN_FILENO);
    } else {
      read_path(path, true, unpacker);
    }
  }
}

}  // namespace denbun::cli
