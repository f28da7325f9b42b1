// Words refusals and warnings about the names of places.

#include "wording/choice.hpp"

#include <algorithm>
#include <span>

#include "places/audience.hpp"
#include "places/find.hpp"
#include "support/text.hpp"

namespace denbun::wording {
namespace {

std::vector<std::string> lines_for(const std::vector<Place>& candidates) {
  constexpr std::size_t most = 20;
  std::vector<std::string> lines;
  for (const Place& place : std::span(candidates).first(std::min(most, candidates.size())))
    lines.push_back(
        text::concat({exact_name(place), " (", joined({place.name, place.english}, ", "), ")"}));
  if (candidates.size() > most)
    lines.push_back("and " + std::to_string(candidates.size() - most) + " more");
  return lines;
}

std::string refusal_of(const std::string& name, const PlaceSearch& search) {
  if (places::point_in(name))
    return text::quoted(name) +
           " is at sea or abroad: no municipality of Japan is within 5 km. Give the latitude "
           "first, as in 40.51,141.49";
  return text::quoted(name) +
         (search.candidates.empty() ? " is not a known place" : " is not one place; choose from:");
}

}  // namespace

std::string exact_name(const Place& place) {
  return text::concat({to_string(place.type), ":", place.code});
}

Choice choose_places(const std::vector<std::string>& names) {
  Choice choice;
  for (const std::string& name : names) {
    const PlaceSearch search = find_place(name);
    if (!search.place) return {{}, {}, refusal_of(name, search), lines_for(search.candidates)};
    if (!search.candidates.empty()) {
      const std::string message = text::concat(
          {text::quoted(name), " is taken as ", lines_for({*search.place})[0],
           places::point_in(name) ? "; it is near a border, and may be in " : "; it also names ",
           joined(lines_for(search.candidates), ", ")});
      choice.warnings.push_back(
          {Severity::warning, "place.ambiguous", 1, 1, "", text::printable(message)});
    }
    const auto is_same = [&](const Place& other) {
      return exact_name(other) == exact_name(*search.place) &&
             other.is_narrowed == search.place->is_narrowed;
    };
    if (std::ranges::none_of(choice.places, is_same)) choice.places.push_back(*search.place);
  }
  return choice;
}

std::string limit_of(const Place& place, const Speaker& speaker) {
  if (place.is_narrowed && place.type == PlaceType::coast)
    return speaker.say("津波のみ。地震や火山は対象外",
                       "tsunamis only; no earthquakes or volcanoes");
  if (place.is_narrowed)
    return speaker.say("この火山と火山灰のみ。地震や津波は対象外",
                       "this volcano and ash only; no earthquakes or tsunamis");
  if (places::Audience(place).coasts().empty())
    return speaker.say("内陸のため、津波は対象外",
                       "inland, so it has no coast and no tsunami alerts");
  return "";
}

}  // namespace denbun::wording
