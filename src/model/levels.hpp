// The words for levels and verdicts in JSON.
#pragma once

#include <array>
#include <string_view>

#include <denbun/situation.hpp>
#include <denbun/validate.hpp>

namespace denbun {

constexpr std::string_view verdict_word(Verdict verdict) {
  return std::array{"valid", "invalid", "not validated"}.at(static_cast<std::size_t>(verdict));
}

constexpr std::string_view level_word(EewLevel level) {
  return level == EewLevel::warning ? "warning" : "forecast";
}

constexpr std::string_view level_word(TsunamiLevel level) {
  return std::array{"none", "forecast", "advisory", "warning", "major_warning"}.at(
      static_cast<std::size_t>(level));
}

constexpr std::string_view qualifier_word(HeightQualifier qualifier) {
  return std::array{"exact", "more_than", "less_than", "huge", "high", "unstated"}.at(
      static_cast<std::size_t>(qualifier));
}

constexpr std::string_view level_word(VolcanoAlert alert) {
  return std::array{"normal",         "near_crater",         "surrounding_sea",
                    "whole_mountain", "prepare_to_evacuate", "settlements_in_danger"}
      .at(static_cast<std::size_t>(alert));
}

constexpr std::string_view response_word(Response response) {
  return std::array{"none", "restricted", "evacuate"}.at(static_cast<std::size_t>(response));
}

constexpr std::string_view fall_word(Fall fall) {
  return std::array{"ash", "light_ash", "moderate_ash", "heavy_ash", "small_stones"}.at(
      static_cast<std::size_t>(fall));
}

constexpr std::string_view level_word(AshLevel level) {
  return std::array{"none", "advisory", "warning", "above_warning"}.at(
      static_cast<std::size_t>(level));
}

constexpr std::string_view level_word(AdvisoryKeyword keyword) {
  return std::array{"under_investigation", "megaquake_warning",  "megaquake_caution",
                    "investigation_ended", "regular_commentary", "extra_commentary"}
      .at(static_cast<std::size_t>(keyword));
}

}  // namespace denbun
