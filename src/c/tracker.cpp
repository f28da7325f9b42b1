#include <denbun/denbun.hpp>

#include "c/result.hpp"
#include "json/writer.hpp"
#include "support/replay_clock.hpp"
#include "support/text.hpp"

struct denbun_tracker {
  denbun::Tracker tracker;
  denbun::ReplayClock clock;
};

namespace denbun::c {
namespace {

std::optional<Time> time_of(const char* now) {
  if (now == nullptr) return std::nullopt;
  if (std::string_view(now) == "system") return system_time();
  if (const std::optional<Time> time = parse_time(now)) return time;
  throw BadArgument(text::quoted(now) + " is not an ISO 8601 time with a zone, such as 2024-01-01T16:10:00+09:00");
}

std::vector<Place> places_of(const char* const* names) {
  constexpr std::size_t most_listed = 20;
  std::vector<Place> places;
  for (; names != nullptr && *names != nullptr; ++names) {
    auto [place, candidates] = find_place(*names);
    if (place) {
      places.push_back(std::move(*place));
      continue;
    }
    std::string cause =
        text::quoted(*names) + (candidates.empty() ? " is not a known place" : " is not one place; choose from:");
    candidates.resize(std::min(candidates.size(), most_listed));
    for (const Place& one : candidates)
      cause += text::concat({" ", to_string(one.type), ":", one.code, " (", one.name, ")"});
    throw BadArgument(cause);
  }
  return places;
}

}  // namespace
}  // namespace denbun::c

denbun_tracker* denbun_tracker_new(unsigned retention_hours) {
  using std::chrono::hours;
  try {
    return new denbun_tracker{denbun::Tracker(retention_hours == 0 ? hours::max() : hours{retention_hours}), {}};
  } catch (...) {
    return nullptr;
  }
}

denbun_result* denbun_tracker_add(denbun_tracker* tracker, const denbun_result* telegram, const char* now,
                                  const char* const* places) {
  using namespace denbun;
  return c::guarded([&](denbun_result& result) {
    if (tracker == nullptr || telegram == nullptr) throw c::BadArgument("the tracker or the telegram is null");
    const auto& [read, diagnostics] = telegram->read;
    if (!read && telegram->status != DENBUN_BAD_TELEGRAM) throw c::BadArgument("that result holds no telegram");
    const std::optional<Time> time = c::time_of(now);
    const std::vector<Place> wanted = c::places_of(places);

    Update update;
    if (read) {
      tracker->clock.move(read->header);
      update = tracker->tracker.add(*read, time.value_or(tracker->clock.now(read->header.is_real())));
    }
    keep_places(update.alerts, wanted);
    keep_places(update.drill_alerts, wanted);
    result.json = to_json_line(update);
    result.read.diagnostics = diagnostics;
    result.read.diagnostics.insert(result.read.diagnostics.end(), update.diagnostics.begin(), update.diagnostics.end());
  });
}

denbun_result* denbun_tracker_situation(const denbun_tracker* tracker, const char* now, const char* const* places,
                                        unsigned flags) {
  using namespace denbun;
  return c::guarded([&](denbun_result& result) {
    if (tracker == nullptr) throw c::BadArgument("the tracker is null");
    const bool includes_drills = c::has_flag(flags, DENBUN_DRILLS);
    const std::optional<Time> time = c::time_of(now);
    const std::vector<Place> wanted = c::places_of(places);

    json::Writer out;
    out.array([&] {
      for (const Status status : {Status::normal, Status::drill, Status::test}) {
        const bool is_real = status == Status::normal;
        if (!is_real && !includes_drills) break;
        Situation situation = tracker->tracker.situation(time.value_or(tracker->clock.now(is_real)), status);
        keep_places(situation, wanted);
        for (const InForce& entry : situation.in_force) out.raw(to_json_line(entry));
      }
    });
    result.json = out.text();
  });
}

void denbun_tracker_free(denbun_tracker* tracker) { delete tracker; }
