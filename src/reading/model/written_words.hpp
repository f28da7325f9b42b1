// Reads two things that JMA writes in words: a step of intensity, and the mark of a station.

#pragma once

#include <denbun/intensity.hpp>
#include <string>
#include <string_view>

#include "support/text.hpp"

namespace denbun {

/// `5-` for the name `震度５弱` with the prefix `震度`. Empty unless a step follows the prefix.
inline std::string step_named(std::string_view name, std::string_view prefix) {
  if (!name.starts_with(prefix)) return "";
  std::string step = text::narrowed(name.substr(prefix.size()));
  if (step.empty()) return "";
  const std::string half = step.substr(1);
  if (half == "弱") step = {step[0], '-'};
  if (half == "強") step = {step[0], '+'};
  return parse_intensity(step) ? step : "";
}

/// A station that is not JMA's has `＊` after its name in telegrams, but not in the tables.
inline bool is_name_in_table(std::string_view written, std::string_view in_table) {
  constexpr std::string_view mark = "＊";
  if (written.ends_with(mark)) written.remove_suffix(mark.size());
  return text::narrowed(written) == text::narrowed(in_table);
}

}  // namespace denbun
