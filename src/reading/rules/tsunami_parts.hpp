// What the rules ask of the coasts and waves of a tsunami telegram.
#pragma once

#include <algorithm>

#include "model/kinds.hpp"
#include "rules/rule.hpp"

namespace denbun::rule {

inline std::optional<TsunamiLevel> level_of(Element kind) {
  return tsunami_kinds.of_code(kind["Code"].text());
}

inline std::optional<TsunamiLevel> highest_level(Element forecast) {
  std::optional<TsunamiLevel> highest;
  for (const Element kind : forecast.all("Item/Category/Kind"))
    highest = std::max(highest, level_of(kind));
  return highest;
}

/// Forecast, Observation or Estimation.
inline std::string_view list_of(Element wave) {
  const Element item = wave.parent().name() == "Station" ? wave.parent().parent() : wave.parent();
  return item.parent().name();
}

inline std::size_t count_among(Element condition, std::string_view words) {
  return static_cast<std::size_t>(std::ranges::count_if(
      text::words(condition.text()), [&](std::string_view word) { return is_among(word, words); }));
}

}  // namespace denbun::rule
