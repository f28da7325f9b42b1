// Decides on colour, and measures text as a terminal does.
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
  const bool is_terminal = ::isatty(STDOUT_FILENO) == 1;
  return is_terminal && variable("NO_COLOR").empty() && variable("TERM") != "dumb";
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
  return {.language = settings.spoken_language(),
          .has_colour = wants_colour(),
          .codes = settings.options.codes,
          .lists_all = settings.lists_all,
          .places = settings.places,
          .width_of = terminal_width};
}

}  // namespace denbun::cli
