#include "cli/style.hpp"

#include <unistd.h>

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

show::Style style_for(const Settings& settings) {
  return {settings.spoken_language(), wants_colour(), settings.options.codes, settings.lists_all, settings.places};
}

}  // namespace denbun::cli
