// Every piece of advice that a message may give. docs/alerts.md lists them with their sources.

#pragma once

#include <span>

#include "wording/speaker.hpp"

namespace denbun::wording {

enum class Advice {
  take_cover,
  further_earthquakes,
  watch_for_news,
  go_to_high_ground,
  leave_the_sea,
  take_care_at_sea,
  return_as_directed,
  evacuate_from_volcano,
  prepare_to_evacuate,
  keep_off_mountain,
  keep_from_crater,
  mind_active_volcano,
  beware_at_sea,
  shelter_from_eruption,
  beware_downwind,
  stay_in_from_ash,
  wear_mask,
  close_windows,
  shelter_from_stones,
  follow_authorities,
  be_ready_for_nankai,
  evacuate_in_advance,
  be_ready_for_trenches,
  check_with_jma,
};

struct AdviceRow {
  Advice advice;
  std::string_view japanese;
  std::string_view english;
  std::string_view source;  ///< A number is that of one of JMA's standard sentences.
};

std::span<const AdviceRow> advice_rows();

std::string advise(const Speaker& speaker, Advice advice);

}  // namespace denbun::wording
