#pragma once

#include <string>

#include <denbun/codes.hpp>
#include <denbun/place.hpp>

#include "cli/settings.hpp"

namespace denbun::cli::show {

struct Style {
  bool is_english = false;
  bool has_colour = false;
  const CodeTables* codes = nullptr;
  bool lists_all = false;
  std::vector<Place> places;
};

Style style_for(const Settings& settings);

/// A summary for a person: what, where and how strong, the worst first.
std::string render(Telegram telegram, const Style& style);

/// The same for what is in force. `may_be_incomplete` says that some telegram could not be read whole.
std::string render(const Situation& situation, Time now, const Style& style, bool may_be_incomplete);

}  // namespace denbun::cli::show
