// Reads times, names of places and flags.

#include "c/arguments.hpp"

#include "support/text.hpp"
#include "wording/choice.hpp"

namespace denbun::c {

std::optional<Time> time_of(const char* now) {
  if (now == nullptr) return std::nullopt;
  if (std::string_view(now) == "system") return system_time();
  if (const std::optional<Time> time = parse_time(now)) return time;
  throw BadArgument(text::quoted(now) +
                    " is not an ISO 8601 time with a zone, such as 2024-01-01T16:10:00+09:00");
}

std::vector<Place> places_of(const char* const* names, denbun_result& result) {
  std::vector<std::string> queries;
  for (; names != nullptr && *names != nullptr; ++names) queries.emplace_back(*names);
  wording::Choice choice = wording::choose_places(queries);
  if (!choice.refusal.empty())
    throw BadArgument(wording::joined({choice.refusal, wording::joined(choice.hints, ", ")}, " "));
  result.read.diagnostics = std::move(choice.warnings);
  return std::move(choice.places);
}

Language language_of(unsigned flags) {
  return has_flag(flags, DENBUN_ENGLISH) ? Language::english : Language::japanese;
}

}  // namespace denbun::c
