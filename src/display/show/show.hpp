// Telegrams, changes and the situation as pages for a person.
#pragma once

#include <string>

#include <denbun/codes.hpp>
#include <denbun/place.hpp>

#include "show/table.hpp"
#include "support/text.hpp"

namespace denbun::show {

struct Style {
  Language language = Language::japanese;
  bool has_colour = false;
  const CodeTables* codes = nullptr;
  bool lists_all = false;
  std::vector<Place> places;
  /// For lining columns up. The command gives a terminal's.
  WidthOf width_of = text::count_characters;
};

/// A summary for a person: what, where and how strong, the worst first. A `picture` goes at its
/// end, within a drill's banners.
std::string render(Telegram telegram, const Style& style, const std::string& picture = "");

/// As many recent observations as a page has room for. The slightest give way, so that a later,
/// weaker earthquake does not push a strong one out of sight.
struct Recent {
  std::vector<InForce> shown;  ///< The gravest first, and then the newest.
  std::size_t left_out = 0;

  void add(InForce entry);
};

/// The same for what is in force. `may_be_incomplete` says that some telegram could not be read
/// whole.
std::string render(const Situation& situation, Time now, const Style& style, bool may_be_incomplete,
                   const std::string& picture = "", const Recent& recent = {});

/// For `follow`: a change, and each of its alerts.
std::string render(const Update& update, const Style& style);

}  // namespace denbun::show
