// Reads the files of a folder.
#pragma once

#include <filesystem>
#include <fstream>
#include <map>
#include <sstream>
#include <string>
#include <string_view>

namespace denbun {

/// The content of each file in `folder` that has `extension`. Throws
/// `std::filesystem::filesystem_error`.
inline std::map<std::filesystem::path, std::string> read_folder(const std::filesystem::path& folder,
                                                                std::string_view extension) {
  std::map<std::filesystem::path, std::string> files;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    if (entry.path().extension() != extension || !entry.is_regular_file()) continue;
    const std::ifstream in(entry.path(), std::ios::binary);
    if (!in)
      throw std::filesystem::filesystem_error("cannot read", entry.path(),
                                              {errno, std::generic_category()});
    std::ostringstream content;
    content << in.rdbuf();
    files[entry.path()] = std::move(content).str();
  }
  return files;
}

}  // namespace denbun
