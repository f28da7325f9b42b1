// Any bytes as the name of a place. What is found can be found again by its code.

#include "fuzz/fuzz.hpp"
#include "wording/choice.hpp"

const fuzz::Registration place_target("place", [](std::string_view input) {
  const std::optional<denbun::Place> place = denbun::find_place(input).place;
  const denbun::wording::Choice choice = denbun::wording::choose_places({std::string(input)});
  fuzz::require(place.has_value() == choice.refusal.empty());
  if (!place) return;
  const auto again =
      denbun::find_place(denbun::text::concat({to_string(place->type), ":", place->code})).place;
  fuzz::require(again && again->name == place->name);
});
