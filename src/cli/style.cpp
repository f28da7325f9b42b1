#include "cli/style.hpp"

#include <unistd.h>
#include <utf8proc.h>

#include <cstdlib>

namespace denbun::cli {
namespace {

bool wants_colour() {
  const auto variable = [](const char* name) {
    return std::string_view(std::getenv(name) == nullptr ? "" : std::getenv(name));
  };
  return ::isatty(STDOUT_FILENO) == 1 && variable("NO_COLOR").empty() && variable("TERM") != "dumb";
}

}  // namespace

std::size_t terminal_width(std::string_view utf8) {
  std::size_t width = 0;
  while (!utf8.empty()) {
    utf8proc_int32_t code = 0;
    const utf8proc_ssize_t size = utf8proc_iterate(
        reinterpret_cast<const utf8proc_uint8_t*>(utf8.data()), std::ssize(utf8), &code);
    width += static_cast<std::size_t>(size > 0 ? utf8proc_charwidth(code) : 1);
    utf8.remove_prefix(size > 0 ? static_cast<std::size_t>(size) : 1);
  }
  return width;
}

show::Style style_for(const Settings& settings) {
  return {settings.spoken_language(), wants_colour(),  settings.options.codes,
          settings.lists_all,         settings.places, terminal_width};
}

}  // namespace denbun::cli
