// Reads times, names of places and flags.

#include "arguments.hpp"

#include "support/text.hpp"
#include "wording/choice.hpp"

namespace denbun::c {

std::optional<Time> time_of(const char* now) {
  if (now == nullptr) return std::nullopt;
  const std::optional<Time> time = tracker::read_now(now);
  if (!time) throw BadArgument(tracker::refusal_of_now(now));
  return time;
}

std::vector<Place> places_of(const char* const* names, denbun_result& result) {
  std::vector<std::string> queries;
  for (; names != nullptr && *names != nullptr; ++names) queries.emplace_back(*names);
  wording::Choice choice = wording::choose_places(queries);
  if (!choice.refusal.empty()) throw BadArgument(choice.refusal_with_hints());
  result.read.diagnostics = std::move(choice.warnings);
  return std::move(choice.places);
}

Language language_of(unsigned flags) {
  return has_flag(flags, DENBUN_ENGLISH) ? Language::english : Language::japanese;
}

}  // namespace denbun::c
