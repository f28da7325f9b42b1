// The tracker in the C API.

#include <denbun/denbun.hpp>

#include "arguments.hpp"
#include "json/writer.hpp"
#include "support/system_time.hpp"

denbun_tracker* denbun_tracker_new(unsigned retention_hours) {
  using std::chrono::hours;
  try {
    const hours retention = retention_hours == 0 ? hours::max() : hours{retention_hours};
    return new denbun_tracker{denbun::tracker::ReplayTracker(retention)};
  } catch (...) {
    return nullptr;
  }
}

denbun_result* denbun_tracker_add(denbun_tracker* tracker, const denbun_result* telegram,
                                  const char* now, const char* const* places) {
  using namespace denbun;
  return c::guarded([&](denbun_result& result) {
    if (tracker == nullptr || telegram == nullptr)
      throw c::BadArgument("the tracker or the telegram is null");
    const auto& [read, diagnostics] = telegram->read;
    if (!read && telegram->status != DENBUN_BAD_TELEGRAM)
      throw c::BadArgument("that result holds no telegram");
    const std::optional<Time> time = c::time_of(now);
    const std::vector<Place> wanted = c::places_of(places, result);

    const std::lock_guard lock(tracker->mutex);
    tracker->has_missed_some |= !telegram->read.ok();
    Update update;
    if (read) update = tracker->replay.add(*read, time);
    result.told = wanted.empty() ? update : update.for_places(wanted);
    result.json = to_json_line(*result.told);
    std::vector<Diagnostic>& all = result.read.diagnostics;
    all.insert(all.begin(), diagnostics.begin(), diagnostics.end());
    all.insert(all.end(), update.diagnostics.begin(), update.diagnostics.end());
    result.update = std::move(update);
  });
}

denbun_result* denbun_tracker_tick(denbun_tracker* tracker, const char* now,
                                   const char* const* places) {
  using namespace denbun;
  return c::guarded([&](denbun_result& result) {
    if (tracker == nullptr) throw c::BadArgument("the tracker is null");
    const Time time = c::time_of(now).value_or(system_time());
    const std::vector<Place> wanted = c::places_of(places, result);

    const std::lock_guard lock(tracker->mutex);
    Update update = tracker->replay.tick(time);
    result.told = wanted.empty() ? update : update.for_places(wanted);
    result.json = to_json_line(*result.told);
    result.update = std::move(update);
  });
}

denbun_result* denbun_update_for_places(const denbun_result* update, const char* const* places,
                                        unsigned flags) {
  using namespace denbun;
  return c::guarded([&](denbun_result& result) {
    if (update == nullptr || !update->update)
      throw c::BadArgument("that is no result of denbun_tracker_add or denbun_tracker_tick");
    const Language language = c::language_of(flags);
    result.told = update->update->for_places(c::places_of(places, result), language);
    result.json = to_json_line(*result.told);
  });
}

denbun_result* denbun_tracker_situation(const denbun_tracker* tracker, const char* now,
                                        const char* const* places, unsigned flags) {
  using namespace denbun;
  return c::guarded([&](denbun_result& result) {
    if (tracker == nullptr) throw c::BadArgument("the tracker is null");
    const bool includes_drills = c::has_flag(flags, DENBUN_DRILLS);
    const std::optional<Time> time = c::time_of(now);
    const std::vector<Place> wanted = c::places_of(places, result);

    const std::lock_guard lock(tracker->mutex);
    for (const Status status : {Status::normal, Status::drill, Status::test}) {
      if (status != Status::normal && !includes_drills) break;
      Situation situation =
          tracker->replay.tracker().situation(tracker->replay.now(status, time), status);
      keep_places(situation, wanted);
      for (InForce& entry : situation.in_force) result.in_force.push_back(std::move(entry));
    }
    json::Writer out;
    out.array([&] {
      for (const InForce& entry : result.in_force) out.raw(to_json_line(entry));
    });
    result.json = out.text();
  });
}

void denbun_tracker_free(denbun_tracker* tracker) { delete tracker; }
