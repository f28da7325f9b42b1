#include <unistd.h>

#include <cstdlib>

#include "cli/show/show.hpp"

namespace denbun::cli::show {
namespace {

bool wants_colour() {
  const auto variable = [](const char* name) {
    return std::string_view(std::getenv(name) == nullptr ? "" : std::getenv(name));
  };
  return ::isatty(STDOUT_FILENO) == 1 && variable("NO_COLOR").empty() && variable("TERM") != "dumb";
}

}  // namespace

Style style_for(const Settings& settings) {
  return {settings.language == "en", wants_colour(), settings.options.codes, settings.lists_all, settings.places};
}

}  // namespace denbun::cli::show
