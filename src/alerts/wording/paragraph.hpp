// What is said of one alert, or of one thing that stands. message.cpp puts these together.

#pragma once

#include "places/difference.hpp"
#include "wording/advice.hpp"
#include "wording/levels.hpp"

namespace denbun::wording {

using places::Fact;
using places::News;
using places::Turn;

/// Orders unlike hazards, so that a message can begin with the gravest. The order is denbun's own.
enum class Gravity {
  over,
  slight_sea_change,
  weak_shaking,
  crater_closed,
  being_assessed,
  ash_advisory,
  mountain_closed,
  ash_or_eruption,
  moderate_shaking,
  megaquake_caution,
  falling_stones,
  megaquake_warning,
  ash_warning,
  not_understood,
  strong_shaking_observed,
  tsunami_advisory,
  eruption_bulletin,
  prepare_to_evacuate,
  strong_shaking_coming,
  evacuate_from_volcano,
  tsunami_warning,
  major_tsunami_warning,
};

struct Paragraph {
  Gravity gravity = Gravity::over;  ///< Of how things now are.
  std::string what;                 ///< And where: one sentence that can stand alone.
  std::string details = {};         ///< How much, and when.
  std::string advice = {};
  /// Orders shaking of one gravity: a warning first, and then the higher intensity.
  std::pair<bool, std::optional<Intensity>> degree = {};
  std::string observation = {};  ///< A wave that a gauge has seen. It goes before `details`.
};

struct Setting {
  const Speaker& speaker;
  const places::Audience& audience;
  Time time;                 ///< Of the message.
  bool is_by_clock = false;  ///< Time has ended something, and no telegram.
  /// It follows a paragraph that named the place, and so names JMA's areas instead.
  bool names_areas = false;
  places::View standing = {};  ///< What is in force for a place, once the change is made.

  [[nodiscard]] bool names_place() const { return audience.place() && !names_areas; }

  /// The first few of the areas.
  [[nodiscard]] std::string list(Hazard hazard, const std::vector<CodeName>& areas) const;
  /// The place, or else that list.
  [[nodiscard]] std::string where(Hazard hazard, const std::vector<CodeName>& areas) const;
  /// Joins sentences.
  [[nodiscard]] std::string sentences(const std::vector<std::string>& parts) const {
    return joined(parts, speaker.is_english() ? " " : "");
  }
  [[nodiscard]] std::string clock(Time instant) const { return speaker.time_of_day(instant, time); }
};

/// On one line, and short enough to send.
std::string shortened(const std::string& headline);

/// The first letter as a capital.
std::string capitalised(std::string sentence);

Paragraph tell_of_shaking(const Setting& setting, const News& news);
Paragraph tell_of_tsunami(const Setting& setting, const News& news);
Paragraph tell_of_volcano(const Setting& setting, const News& news);
Paragraph tell_of_ash(const Setting& setting, const News& news);
Paragraph tell_of_megaquake(const Setting& setting, const News& news);
Paragraph tell_of_unknown_title(const Setting& setting, const News& news);

// For what stands and has not changed.
Paragraph remind_of_shaking(const Setting& setting, const InForce& entry);
Paragraph remind_of_tsunami(const Setting& setting, const InForce& entry);
Paragraph remind_of_volcano(const Setting& setting, const InForce& entry);
Paragraph remind_of_ash(const Setting& setting, const InForce& entry);
Paragraph remind_of_megaquake(const Setting& setting, const InForce& entry);
Paragraph remind_of_unknown_title(const Setting& setting, const InForce& entry);

}  // namespace denbun::wording
