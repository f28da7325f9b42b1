// Files compiled into the library by cmake/Embed.cmake.
#pragma once

#include <span>
#include <string_view>

namespace denbun::embedded {

struct File {
  std::string_view name;
  std::string_view content;
};

std::span<const File> schemas();
std::span<const File> code_tables();
std::span<const File> retired_codes();
std::span<const File> geography();

}  // namespace denbun::embedded
