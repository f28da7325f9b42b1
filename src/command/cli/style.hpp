// Turns the command line into the style that pages are laid out in.

#pragma once

#include "cli/settings.hpp"
#include "show/show.hpp"

namespace denbun::cli {

show::Style style_for(const Settings& settings);

/// The cells that a text takes on a terminal, where CJK characters take two.
std::size_t terminal_width(std::string_view utf8);

}  // namespace denbun::cli
