// Places, maps and GeoJSON in the C API.

#include <array>

#include "c/arguments.hpp"
#include "json/place.hpp"
#include "map/draw.hpp"
#include "map/geojson.hpp"
#include "map/shape_files.hpp"

namespace denbun::c {
namespace {

const Telegram& telegram_of(const denbun_result* result) {
  if (result == nullptr || !result->read.telegram)
    throw BadArgument("no telegram was read, so there is nothing to draw");
  return *result->read.telegram;
}

map::Atlas shapes_of(const char* geo_folder) {
  if (geo_folder == nullptr) return {};
  map::ShapeFiles files = map::read_shapes(geo_folder);
  if (!files.faults.empty()) throw BadArgument(files.faults[0].file + ": " + files.faults[0].cause);
  return std::move(files.atlas);
}

}  // namespace
}  // namespace denbun::c

denbun_result* denbun_find_place(const char* query) {
  using namespace denbun;
  return c::guarded([&](denbun_result& result) {
    if (query == nullptr) throw c::BadArgument("the query is null");
    const std::array<const char*, 2> names = {query, nullptr};
    result.json = json::place_line(query, c::places_of(names.data(), result).at(0));
  });
}

denbun_result* denbun_map(const denbun_result* telegram, const char* const* places,
                          const char* geo_folder, unsigned flags) {
  using namespace denbun;
  return c::guarded([&](denbun_result& result) {
    const show::Style style{.language = c::language_of(flags),
                            .places = c::places_of(places, result)};
    result.json = map::to_svg(map::sheet_of(c::telegram_of(telegram), style, false),
                              c::shapes_of(geo_folder), style);
  });
}

denbun_result* denbun_tracker_map(const denbun_tracker* tracker, const char* now,
                                  const char* const* places, const char* geo_folder,
                                  unsigned flags) {
  using namespace denbun;
  return c::guarded([&](denbun_result& result) {
    if (tracker == nullptr) throw c::BadArgument("the tracker is null");
    const show::Style style{.language = c::language_of(flags),
                            .places = c::places_of(places, result)};
    const std::optional<Time> given = c::time_of(now);

    std::unique_lock lock(tracker->mutex);
    const Time time = given.value_or(tracker->clock.now(true));
    const map::Moment moment = map::moment_of(tracker->tracker, time, Status::normal, style.places);
    const bool may_be_incomplete = tracker->has_missed_some;
    lock.unlock();
    result.json = map::to_svg(map::sheet_of(moment, style, may_be_incomplete),
                              c::shapes_of(geo_folder), style);
  });
}

denbun_result* denbun_geojson(const denbun_result* telegram, const char* geo_folder) {
  using namespace denbun;
  return c::guarded([&](denbun_result& result) {
    const std::vector<std::string> features =
        map::features_of(c::telegram_of(telegram), c::shapes_of(geo_folder));
    result.json =
        text::concat({map::collection_start, show::joined(features, ","), map::collection_end});
  });
}
