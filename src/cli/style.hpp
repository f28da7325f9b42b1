// Turns the command line into the style that pages are laid out in.

#pragma once

#include "cli/settings.hpp"
#include "show/show.hpp"

namespace denbun::cli {

show::Style style_for(const Settings& settings);

}  // namespace denbun::cli
